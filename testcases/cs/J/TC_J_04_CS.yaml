id: TC_J_04_CS
name: Clock-aligned Meter Values - Signed
purpose: The clock-aligned values in the Ended event are signed when the station is set to sign them.
source: {edition: 2025-12-03, page: 318}
use_cases: [J01]
requirements: [J01.FR.21]
certification:
  profile: core
  when: feature("C-42")
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
    - that: supports("AlignedDataCtrlr.SignReadings", true)
      says: AlignedDataCtrlr.SignReadings can be true
  needs:
    - that: values.aligned_interval > 2 * timeouts.tolerance
      says: values.aligned_interval is more than twice the clock tolerance

configure:
  AlignedDataCtrlr.TxEndedInterval: "{{ values.aligned_interval }}"
  AlignedDataCtrlr.SendDuringIdle: {value: false, if: implemented}
  AlignedDataCtrlr.SignReadings: true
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
  - use: SignedMeterValuesJudged
    with: {must_sign: Sample.Clock, should_sign: [Sample.Clock]}
  - use: MeterLocationsJudged
