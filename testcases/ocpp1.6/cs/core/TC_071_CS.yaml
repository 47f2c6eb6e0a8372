id: TC_071_CS
name: Clock-aligned Meter Values
purpose: The configured measurands are read at whole intervals of the clock.
source: {edition: "2026-02", page: 31}
profile: core
configure:
  MeterValueSampleInterval: 0
  ClockAlignedDataInterval: "{{ values.aligned_interval }}"
before:
  - use: GetConfiguration
    with: {key: MeterValuesAlignedData}
  - use: Charging
main:
  - step: 1-2
    expect: MeterValues
    where:
      connectorId: "{{ connector_id }}"
      meterValue[*].sampledValue[*].context: {none_of: [Transaction.Begin, Interruption.Begin, Interruption.End]}
    within: "{{ values.aligned_interval }}"
    times: 3
    save: samples
  - step: 1
    verify: samples
    check:
      meterValue[0].timestamp:
        when: index > 0
        is: "{{ time(samples[index - 1].meterValue[-1].timestamp) + values.aligned_interval }}"
      meterValue[*].timestamp:
        holds: off_the_clock(time(value), values.aligned_interval) <= min(timeouts.tolerance, values.aligned_interval / 4)
        says: a whole number of intervals after midnight
      meterValue:
        holds: is_evenly_sampled(value, values.aligned_interval)
        says: samples that are one interval apart, also within a message
        proved_by: batches-stale-sample
      meterValue[*].sampledValue[*].context: Sample.Clock
      meterValue[*].sampledValue[*].format: Raw
      meterValue[*].sampledValue:
        - holds: unsampled('MeterValuesAlignedData', value) == []
          says: a value for each measurand of MeterValuesAlignedData
        - {where: {measurand: {not: SoC}}, none: {location: EV}}
post:
  - use: StaysCharging
