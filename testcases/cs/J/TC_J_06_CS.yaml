id: TC_J_06_CS
name: Clock-aligned Meter Values - No Meter Values during transaction
purpose: A station that is set to send clock-aligned values only while idle pauses them during a transaction.
source: {edition: 2025-12-03, page: 319}
use_cases: [J01]
certification:
  profile: core
  when: feature("C-28")
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
    - that: implemented("AlignedDataCtrlr.SendDuringIdle")
      says: SendDuringIdle is implemented
  needs:
    - that: values.aligned_interval > 2 * timeouts.tolerance
      says: values.aligned_interval is more than twice the clock tolerance

configure:
  AlignedDataCtrlr.Interval: "{{ values.aligned_interval }}"
  AlignedDataCtrlr.SendDuringIdle: true
  # Part 6 takes for granted that the controller is on and has measurands.
  AlignedDataCtrlr.Enabled: {value: true, if: writable}
  AlignedDataCtrlr.Measurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("AlignedDataCtrlr.Measurands")

main:
  - step: 1
    use: IdleMeterValuesReported
    save: first
  - step: 3
    use: EnergyTransferStarted
  - let: {silent_from: "{{ time(tx.events[0].timestamp) + timeouts.tolerance }}"}
  - wait: "{{ values.aligned_interval + 5 }}"
  - step: 6
    use: ParkingBayUnoccupied
  - let: {silent_until: "{{ time(tx.last.timestamp) - 1 }}"}
  - step: 4
    absent: MeterValues
    since: 3
    where:
      meterValue:
        holds: any(silent_from < time(each.timestamp) and time(each.timestamp) < silent_until for each in value)
      # J01.FR.19: an EVSE's own setting silences only that EVSE.
      evseId: {is: "{{ connector.evse_id }}", when: is_per_evse("AlignedDataCtrlr.SendDuringIdle")}
    proved_by: aligned-values-ignore-idle-only
  # Part 6 forbids every meterValue; by J01.FR.20 the setting stops only the clock-aligned ones.
  - step: 4
    absent: TransactionEvent
    since: 3
    include: [MeterValueClock, MeterValuePeriodic]
    where:
      meterValue:
        holds: message.triggerReason == "MeterValueClock" or "Sample.Clock" in (value.sampledValue.context or [])
    proved_by: aligned-values-ignore-idle-only
  - step: 7
    use: IdleMeterValuesReported
    save: second

post:
  - use: SamplingIntervalJudged
    with: {samples: "{{ first.samples }}"}
  - use: SamplingIntervalJudged
    with: {samples: "{{ second.samples }}"}
  - use: MeterLocationsJudged
