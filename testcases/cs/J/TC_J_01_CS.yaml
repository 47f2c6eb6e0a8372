id: TC_J_01_CS
name: Clock-aligned Meter Values - No transaction ongoing
purpose: An idle station sends the configured measurands at every clock-aligned interval.
source: {edition: 2025-12-03, page: 314}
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
  # Part 6 takes for granted that the controller is on and has measurands.
  AlignedDataCtrlr.Enabled: {value: true, if: writable}
  AlignedDataCtrlr.Measurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("AlignedDataCtrlr.Measurands")

main:
  - step: 1
    use: IdleMeterValuesReported
    save: idle

post:
  - use: SamplingIntervalJudged
    with: {samples: "{{ idle.samples }}"}
  - use: MeterLocationsJudged
