id: TC_F_12_CSMS
name: Trigger message - MeterValues - All EVSE
purpose: A CSMS can ask for the meter values of every EVSE.
source: {edition: 2025-12-03, page: 717}
use_cases: [F06]
requirements: [F06.FR.01]
certification:
  profile: core
  when: feature("C-29.1")

main:
  - request: TriggerMessage
    with: {requestedMessage: MeterValues}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: MeterValues}
    check:
      evse: {present: false, warn: true}  # Part 6 does not validate what the title says
    reply: {status: Accepted}
  # Part 6 omits evseId, which the schema requires.
  - for_each: evse_ids
    steps:
      - step: 3-4
        send: MeterValues
        with:
          evseId: "{{ item }}"
          meterValue: [{sampledValue: [{context: Trigger}]}]
