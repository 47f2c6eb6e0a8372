id: TC_J_09_CS
name: Sampled Meter Values - EventType Updated
purpose: During a transaction a station sends the configured measurands at every sampling interval.
source: {edition: 2025-12-03, page: 323}
use_cases: [J02, E01, E02, E03, E09, E04, E05]
requirements: [J02.FR.01, J02.FR.02, J02.FR.03, J02.FR.04, J02.FR.10, J02.FR.11, J02.FR.14, E02.FR.10, E02.FR.11,
  E03.FR.08, E03.FR.09, E04.FR.06, E04.FR.09, E11.FR.03, E11.FR.06, E12.FR.03, E12.FR.06]
certification: {profile: core}
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
  needs:
    - that: values.sampled_interval > 2 * timeouts.tolerance
      says: values.sampled_interval is more than twice the clock tolerance

configure:
  SampledDataCtrlr.TxUpdatedInterval: "{{ values.sampled_interval }}"
  # Part 6 takes for granted that the controller is on and has measurands.
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxUpdatedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxUpdatedMeasurands")

before:
  - use: EnergyTransferStarted

main:
  - let:
      charging_from: "{{ tx.last.seqNo }}"
      watched_until: "{{ now() + max(values.transaction_duration, 2 * values.sampled_interval + timeouts.tolerance) }}"
  - step: 1-2
    expect: TransactionEvent
    include: MeterValuePeriodic
    where:
      triggerReason: MeterValuePeriodic  # tells it from the other events of the transaction
      seqNo: {min: "{{ charging_from }}"}
    within: "{{ 2 * values.sampled_interval }}"  # a sample may be sent some time after it was taken
    until: now() > watched_until
    check:
      meterValue[*].sampledValue[0].context: Sample.Periodic
    save: samples
  - wait: "{{ timeouts.tolerance }}"  # for the rest of a sample that is split over messages
  - step: 1
    when: samples
    verify: samples
    check:
      meterValue:
        holds: not missing_measurands(message, "Sample.Periodic", var("SampledDataCtrlr.TxUpdatedMeasurands"))
        says: also {{ missing_measurands(message, "Sample.Periodic", var("SampledDataCtrlr.TxUpdatedMeasurands")) }}
        proved_by: measurand-never-sampled

post:
  - use: SamplingIntervalJudged
    with: {samples: "{{ samples }}", context: Sample.Periodic, interval: "{{ values.sampled_interval }}"}
  - use: MeterLocationsJudged
