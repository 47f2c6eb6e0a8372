id: TC_F_12_CS
name: Trigger message - MeterValues - All EVSE
purpose: A station sends the meter values of every EVSE when the trigger names none.
source: {edition: 2025-12-03, page: 241}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.06, F06.FR.10, F06.FR.11]
certification:
  profile: core
  when: feature("C-29.1")
prerequisites:
  applies:
    - that: feature("C-29.1")
      says: MeterValues can be triggered

# F06.FR.06: the triggered message holds these measurands, so the controller must be on and have some.
configure:
  AlignedDataCtrlr.Enabled: {value: true, if: writable}
  AlignedDataCtrlr.Measurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("AlignedDataCtrlr.Measurands")

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: MeterValues}
    check:
      status: Accepted
  - for_each: evse_ids
    steps:
      - step: 3-4
        expect: MeterValues
        where:
          evseId: "{{ item }}"
          meterValue[0].sampledValue[0].context: Trigger  # tells it from the values that come unasked
        after_answer: true
        check:
          meterValue:
            holds: not missing_measurands(message, "Trigger", var("AlignedDataCtrlr.Measurands"))
            says: also {{ missing_measurands(message, "Trigger", var("AlignedDataCtrlr.Measurands")) }}
            requirement: F06.FR.06
            proved_by: measurand-never-sampled
