id: TC_F_11_CSMS
name: Trigger message - MeterValues - Specific EVSE
purpose: A CSMS can ask for the meter values of one EVSE.
source: {edition: 2025-12-03, page: 716}
use_cases: [F06]
requirements: [F06.FR.01, F06.FR.02]
certification:
  profile: core
  when: feature("C-29.1")

main:
  - request: TriggerMessage
    with:
      requestedMessage: MeterValues
      evse: {id: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: MeterValues}
    check:
      evse.id: "{{ connector.evse_id }}"
    reply: {status: Accepted}
  - step: 3-4
    send: MeterValues
    with:
      meterValue: [{sampledValue: [{context: Trigger}]}]
