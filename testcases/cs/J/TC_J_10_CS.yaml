id: TC_J_10_CS
name: Sampled Meter Values - EventType Ended
purpose: The Ended event carries the sampled values of the whole transaction, and the last reading.
source: {edition: 2025-12-03, page: 324}
use_cases: [J02, E06, E07, E08, E09, E10, E12]
requirements: [J02.FR.01, J02.FR.02, J02.FR.03, J02.FR.04, J02.FR.10, E06.FR.11, E07.FR.08, E08.FR.09, E09.FR.05,
  E10.FR.04, E12.FR.07]
certification: {profile: core}
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
  needs:
    - that: values.sampled_interval > 2 * timeouts.tolerance
      says: values.sampled_interval is more than twice the clock tolerance

configure:
  SampledDataCtrlr.TxEndedInterval: "{{ values.sampled_interval }}"
  AlignedDataCtrlr.TxEndedMeasurands: {value: "", if: writable}
  # Part 6 takes for granted that the controller is on and has measurands.
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxEndedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxEndedMeasurands")

before:
  - use: EnergyTransferStarted

main:
  # StopAuthorized waits for the transaction duration, which may be too short to show an interval.
  - wait: "{{ 2 * values.sampled_interval + timeouts.tolerance - values.transaction_duration }}"
  - step: 1
    use: ParkingBayUnoccupied

post:
  - use: EndedMeterValuesJudged
    with:
      context: Sample.Periodic
      interval: "{{ values.sampled_interval }}"
      measurands: "{{ var('SampledDataCtrlr.TxEndedMeasurands') }}"
      beside: "{{ ['Sample.Clock'] if var('AlignedDataCtrlr.TxEndedMeasurands') else [] }}"
  - verify: tx.events
    where: {eventType: Ended}
    check:
      meterValue:
        - some:
            sampledValue[0].context: Transaction.End
          says: also a value with the context Transaction.End
        - holds: not missing_measurands(message, "Transaction.End", var("SampledDataCtrlr.TxEndedMeasurands"))
          says: also {{ missing_measurands(message, "Transaction.End", var("SampledDataCtrlr.TxEndedMeasurands")) }}
          proved_by: measurand-never-sampled
  - use: MeterLocationsJudged
