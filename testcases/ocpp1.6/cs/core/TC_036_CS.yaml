id: TC_036_CS
name: Connection Loss During Transaction
purpose: Meter values that were taken while offline are all delivered, in order.
source: {edition: "2026-02", page: 42}
profile: core
configure:
  MeterValueSampleInterval: "{{ values.sampled_interval }}"
  ClockAlignedDataInterval: 0
before:
  - use: Charging
  - expect: MeterValues
    where:
      connectorId: "{{ connector_id }}"
      meterValue[*].sampledValue[*].context: {none_of: [Transaction.Begin, Interruption.Begin, Interruption.End]}
    within: "{{ values.sampled_interval }}"
    save: last_online
main:
  - link: offline
  - wait: "{{ 3.5 * values.sampled_interval }}"
  - link: online
  - let: {away: "{{ now() - arrived(last_online) }}"}
  # Up to the first that is new, which must not overtake the queue.
  - step: 1-2
    expect: MeterValues
    where:
      connectorId: "{{ connector_id }}"
      meterValue[*].sampledValue[*].context: {none_of: [Transaction.Begin, Interruption.Begin, Interruption.End]}
    within: "{{ values.sampled_interval }}"
    until: time(message.meterValue[-1].timestamp) - time(last_online.meterValue[-1].timestamp) > away
    save: queued
  - let: {samples: "{{ [last_online] + queued }}"}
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
post:
  - use: StaysCharging
