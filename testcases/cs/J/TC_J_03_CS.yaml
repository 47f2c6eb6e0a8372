id: TC_J_03_CS
name: Clock-aligned Meter Values - EventType Ended
purpose: The Ended event carries the clock-aligned values of the whole transaction.
source: {edition: 2025-12-03, page: 317}
use_cases: [J01, E06, E07, E08, E09, E10, E12]
requirements: [J01.FR.01, J01.FR.02, J01.FR.03, J01.FR.06, J01.FR.07, J01.FR.08, J01.FR.14, J01.FR.15, E06.FR.11,
  E06.FR.17, E07.FR.08, E07.FR.13, E08.FR.09, E09.FR.05, E10.FR.04, E12.FR.07]
certification: {profile: core}
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
  needs:
    - that: values.aligned_interval > 2 * timeouts.tolerance
      says: values.aligned_interval is more than twice the clock tolerance

configure:
  AlignedDataCtrlr.TxEndedInterval: "{{ values.aligned_interval }}"
  SampledDataCtrlr.TxEndedMeasurands: {value: "", if: writable}
  AlignedDataCtrlr.SendDuringIdle: {value: false, if: implemented}
  # Part 6 takes for granted that the controller is on and has measurands.
  AlignedDataCtrlr.Enabled: {value: true, if: writable}
  AlignedDataCtrlr.TxEndedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("AlignedDataCtrlr.TxEndedMeasurands")

before:
  - use: EnergyTransferStarted

main:
  # StopAuthorized waits for the transaction duration, which may be too short to show an interval.
  - wait: "{{ 2 * values.aligned_interval + timeouts.tolerance - values.transaction_duration }}"
  - step: 1
    use: ParkingBayUnoccupied

post:
  - use: EndedMeterValuesJudged
    with:
      context: Sample.Clock
      interval: "{{ values.aligned_interval }}"
      measurands: "{{ var('AlignedDataCtrlr.TxEndedMeasurands') }}"
      beside: "{{ ['Sample.Periodic'] if var('SampledDataCtrlr.TxEndedMeasurands') else [] }}"
      whole: true
  # The first and the last reading are of SampledDataCtrlr.TxEndedMeasurands, so they may come where that cannot be emptied.
  - when: not var("SampledDataCtrlr.TxEndedMeasurands")
    verify: tx.events
    where: {eventType: Ended}
    check:
      meterValue[*].sampledValue[*].context: Sample.Clock
  - use: MeterLocationsJudged
