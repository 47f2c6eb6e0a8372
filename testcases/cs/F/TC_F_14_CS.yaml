id: TC_F_14_CS
name: Trigger message - TransactionEvent - All EVSE
purpose: A station reports the transaction of every EVSE when the trigger names none.
source: {edition: 2025-12-03, page: 243}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.07, F06.FR.10, F06.FR.11]
certification:
  profile: core
  when: feature("C-29.2")
prerequisites:
  applies:
    - that: feature("C-29.2")
      says: TransactionEvent can be triggered
  needs:
    - that: len(evse_ids) <= 2 + len(values.further_idtokens)
      says: values.further_idtokens has a token for each EVSE after the second

# F06.FR.07: the triggered message holds these measurands, so the controller must be on and have some.
configure:
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxUpdatedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxUpdatedMeasurands")

before:
  - for_each: one_connector_per_evse()
    steps:
      - use: Authorized
        at: "{{ item }}"
        with: {token: "{{ token_for(item) }}"}
      - use: EnergyTransferStarted
        at: "{{ item }}"

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: TransactionEvent}
    check:
      status: Accepted
  - for_each: one_connector_per_evse()
    steps:
      - at: "{{ item }}"
        steps:
          - step: 3-4
            expect: TransactionEvent
            where: {triggerReason: Trigger}  # tells it from the events that come unasked
            after_answer: true
            check:
              # Part 6 wants it here and not in TC_F_13_CS; F06.FR.07 does not ask for it.
              evse.id:
                - {is: "{{ connector.evse_id }}", or_absent: true}
                - {present: true, warn: true}
              transactionInfo.chargingState: Charging
              meterValue:
                - present: true
                - holds: not missing_measurands(message, "Trigger", var("SampledDataCtrlr.TxUpdatedMeasurands"))
                  says: also {{ missing_measurands(message, "Trigger", var("SampledDataCtrlr.TxUpdatedMeasurands")) }}
                  requirement: F06.FR.07
                  proved_by: measurand-never-sampled
              meterValue[0].sampledValue[0].context: Trigger

post:
  - {for_each: one_connector_per_evse(), steps: [{use: StillCharging, at: "{{ item }}"}]}
