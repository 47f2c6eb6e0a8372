id: TC_070_CS
name: Sampled Meter Values
purpose: During a transaction, the configured measurands are sampled at the configured interval.
source: {edition: "2026-02", page: 30}
profile: core
configure:
  MeterValueSampleInterval: "{{ values.sampled_interval }}"
  ClockAlignedDataInterval: 0
before:
  - use: GetConfiguration
    with: {key: MeterValuesSampledData}
  - use: Charging
main:
  - step: 1-2
    expect: MeterValues
    where:
      connectorId: "{{ connector_id }}"
      meterValue[*].sampledValue[*].context: {none_of: [Transaction.Begin, Interruption.Begin, Interruption.End]}
    within: "{{ values.sampled_interval }}"
    times: 3
    save: samples
  - step: 1
    verify: samples
    check:
      # It may be left out where the values are the main meter's.
      transactionId: {is: "{{ tx.id }}", warn: true, requirement: "OCPP 1.6, 4.7"}
      meterValue[0].timestamp:
        when: index > 0
        is: "{{ time(samples[index - 1].meterValue[-1].timestamp) + values.sampled_interval }}"
      meterValue:
        holds: is_evenly_sampled(value, values.sampled_interval)
        says: samples that are one interval apart, also within a message
        proved_by: batches-stale-sample
      meterValue[*].sampledValue[*].context: Sample.Periodic
      meterValue[*].sampledValue[*].format: Raw
      meterValue[*].sampledValue:
        - holds: unsampled('MeterValuesSampledData', value) == []
          says: a value for each measurand of MeterValuesSampledData
        - {where: {measurand: {not: SoC}}, none: {location: EV}}
post:
  - use: StaysCharging
