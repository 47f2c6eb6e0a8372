id: TC_J_11_CS
name: Sampled Meter Values - Signed
purpose: The sampled values in the Ended event are signed when the station is set to sign them.
source: {edition: 2025-12-03, page: 325}
use_cases: [J02]
requirements: [J02.FR.21]
certification:
  profile: core
  when: feature("C-42")
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
  needs:
    - that: values.sampled_interval > 2 * timeouts.tolerance
      says: values.sampled_interval is more than twice the clock tolerance

configure:
  SampledDataCtrlr.TxEndedInterval: "{{ values.sampled_interval }}"
  SampledDataCtrlr.SignReadings: true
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
        - holds: not missing_measurands(message, "Transaction.End", var("SampledDataCtrlr.TxEndedMeasurands"))
          says: also {{ missing_measurands(message, "Transaction.End", var("SampledDataCtrlr.TxEndedMeasurands")) }}
          proved_by: measurand-never-sampled
  # Part 2 lets a station sign only the first and the last reading (SampledDataSignReadings).
  - use: SignedMeterValuesJudged
    with: {must_sign: Transaction.End, should_sign: [Sample.Periodic, Transaction.End]}
  - use: MeterLocationsJudged
