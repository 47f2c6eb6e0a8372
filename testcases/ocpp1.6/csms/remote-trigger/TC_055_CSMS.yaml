id: TC_055_CSMS
name: Trigger Message - Rejected
purpose: The central system copes with a trigger that is rejected.
source: {edition: "2026-02", page: 150}
profile: remote-trigger
main:
  - request: TriggerMessage
    with: {requestedMessage: MeterValues, connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: MeterValues}
    reply: {status: Rejected}
post:
  - send: Heartbeat
