id: TC_J_02_CS
name: Clock-aligned Meter Values - Transaction ongoing
purpose: A charging station sends clock-aligned values, as MeterValues or in the events of its transaction.
source: {edition: 2025-12-03, page: 315}
use_cases: [J01]
requirements: [J01.FR.01, J01.FR.02, J01.FR.03, J01.FR.06, J01.FR.07, J01.FR.08, J01.FR.14, J01.FR.15]
certification: {profile: core}
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
  needs:
    - that: values.aligned_interval > 2 * timeouts.tolerance
      says: values.aligned_interval is more than twice the clock tolerance

configure:
  AlignedDataCtrlr.Interval: "{{ values.aligned_interval }}"
  AlignedDataCtrlr.SendDuringIdle: {value: false, if: implemented}
  SampledDataCtrlr.RegisterValuesWithoutPhases: {value: false, if: implemented}
  # Part 6 takes for granted that the controller is on and has measurands.
  AlignedDataCtrlr.Enabled: {value: true, if: writable}
  AlignedDataCtrlr.Measurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("AlignedDataCtrlr.Measurands")

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    expect: MeterValues
    where:
      meterValue[0].sampledValue[0].context: {not: Other}  # J01.FR.01: a station may send more of its own accord
    optional: true
    during: "{{ max(values.transaction_duration, 3 * values.aligned_interval + timeouts.tolerance) }}"
    check:
      meterValue[0].sampledValue[0].context: Sample.Clock
    save: reports
  - step: 3-4
    expect: TransactionEvent
    include: MeterValueClock
    where: {triggerReason: MeterValueClock}
    optional: true
    during: 0  # those of the same period
    check:
      meterValue[0].sampledValue[0].context: Sample.Clock
    save: events
  - wait: "{{ timeouts.tolerance }}"  # for the rest of a sample that is split over messages
  - step: 1
    when: reports
    verify: reports
    check:
      meterValue:
        holds: not missing_measurands(message, "Sample.Clock", var("AlignedDataCtrlr.Measurands"))
        says: also {{ missing_measurands(message, "Sample.Clock", var("AlignedDataCtrlr.Measurands")) }}
        proved_by: measurand-never-sampled
  - step: 3
    when: events
    verify: events
    check:
      meterValue:
        holds: not missing_measurands(message, "Sample.Clock", var("AlignedDataCtrlr.Measurands"))
        says: also {{ missing_measurands(message, "Sample.Clock", var("AlignedDataCtrlr.Measurands")) }}
        proved_by: measurand-never-sampled
  - let:
      own: "{{ events + [each for each in reports if each.evseId == connector.evse_id] }}"
      others: "{{ [each for each in reports if each.evseId != connector.evse_id] }}"
  - step: 3
    assert: len(own) > 0
    says: the charging EVSE reports, by MeterValues or with the triggerReason MeterValueClock (J01.FR.22)
    proved_by: no-aligned-values-while-charging

post:
  - when: own
    use: SamplingIntervalJudged
    with: {samples: "{{ own }}"}
  - when: others
    use: SamplingIntervalJudged
    with: {samples: "{{ others }}"}
  - use: MeterLocationsJudged
