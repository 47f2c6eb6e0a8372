state: CompositeScheduleReported
purpose: The charge point has reported the composite schedule that follows from the profiles that it has accepted.
params:
  duration: "{{ values.charging_schedule_duration }}"

main:
  - let: {asked_at: "{{ now() }}"}
  - send: GetCompositeSchedule
    with: {connectorId: "{{ connector_id }}", duration: "{{ duration }}", chargingRateUnit: "{{ rate_unit() }}"}
    check:
      status: Accepted
      connectorId: "{{ connector_id }}"
      scheduleStart: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
      chargingSchedule.duration: "{{ duration }}"
      chargingSchedule.chargingRateUnit: "{{ rate_unit() }}"
      # Errata 3.57 has it omitted, and the cases have it be now.
      chargingSchedule.startSchedule: {min: "{{ asked_at }}", max: "{{ arrived(message) }}", or_absent: true}
      chargingSchedule.chargingSchedulePeriod[0].startPeriod: 0
    save: answer
  - when: answer.chargingSchedule
    steps:
      - let: {schedule: "{{ compare_composite(answer) }}"}
      - assert: schedule.reported == schedule.expected
        says: the composite schedule follows from the charging profiles
        proved_by: composite-too-low
