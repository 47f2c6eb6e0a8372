id: TC_054_CSMS
name: Trigger Message
purpose: The central system can trigger each of five messages, and takes them.
source: {edition: "2026-02", page: 149}
profile: remote-trigger
main:
  - request: TriggerMessage
    with: {requestedMessage: MeterValues, connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: MeterValues}
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
  - step: 3-4
    send: MeterValues
    with: {meterValue: [{timestamp: "{{ now() }}", sampledValue: [{value: "{{ energy() }}", context: Trigger}]}]}
  - request: TriggerMessage
    with: {requestedMessage: Heartbeat}
  - step: 5-6
    expect: TriggerMessage
    where: {requestedMessage: Heartbeat}
    reply: {status: Accepted}
  - step: 7-8
    send: Heartbeat
  - request: TriggerMessage
    with: {requestedMessage: StatusNotification, connectorId: "{{ connector_id }}"}
  - step: 9-10
    expect: TriggerMessage
    where: {requestedMessage: StatusNotification}
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
  - step: 11-12
    report_status: {is: Available}
  - request: TriggerMessage
    with: {requestedMessage: DiagnosticsStatusNotification}
  - step: 13-14
    expect: TriggerMessage
    where: {requestedMessage: DiagnosticsStatusNotification}
    reply: {status: Accepted}
  - step: 15-16
    send: DiagnosticsStatusNotification
    with: {status: Idle}
  - request: TriggerMessage
    with: {requestedMessage: FirmwareStatusNotification}
  - step: 17-18
    expect: TriggerMessage
    where: {requestedMessage: FirmwareStatusNotification}
    reply: {status: Accepted}
  - step: 19-20
    send: FirmwareStatusNotification
    with: {status: Idle}
