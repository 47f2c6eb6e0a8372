id: TC_F_13_CS
name: Trigger message - TransactionEvent - Specific EVSE
purpose: A station reports the state and meter values of one EVSE's transaction when it is asked to.
source: {edition: 2025-12-03, page: 242}
use_cases: [F06]
requirements: [F06.FR.02, F06.FR.04, F06.FR.05, F06.FR.07, F06.FR.10]
certification:
  profile: core
  when: feature("C-29.2")
prerequisites:
  applies:
    - that: feature("C-29.2")
      says: TransactionEvent can be triggered

# F06.FR.07: the triggered message holds these measurands, so the controller must be on and have some.
configure:
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxUpdatedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxUpdatedMeasurands")

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: TriggerMessage
    with:
      requestedMessage: TransactionEvent
      evse: {id: "{{ connector.evse_id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: TransactionEvent
    where: {triggerReason: Trigger}  # tells it from the events that come unasked
    after_answer: true
    check:
      evse.id: {is: "{{ connector.evse_id }}", or_absent: true}
      transactionInfo.chargingState: Charging
      meterValue:
        - present: true
        - holds: not missing_measurands(message, "Trigger", var("SampledDataCtrlr.TxUpdatedMeasurands"))
          says: also {{ missing_measurands(message, "Trigger", var("SampledDataCtrlr.TxUpdatedMeasurands")) }}
          requirement: F06.FR.07
          proved_by: measurand-never-sampled
      meterValue[0].sampledValue[0].context: Trigger

post:
  - use: StillCharging
