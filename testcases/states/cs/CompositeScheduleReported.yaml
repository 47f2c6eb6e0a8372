state: CompositeScheduleReported
purpose: The station has reported the composite schedule that follows from the charging profiles that it has accepted.
params:
  evse_id: "{{ connector.evse_id }}"
  duration: 300

main:
  - let: {asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetCompositeSchedule
    with: {evseId: "{{ evse_id }}", duration: "{{ duration }}", chargingRateUnit: "{{ rate_unit() }}"}
    check:
      status: Accepted
      schedule.evseId: "{{ evse_id }}"
      schedule.duration: "{{ duration }}"
      schedule.chargingRateUnit: "{{ rate_unit() }}"
      schedule.scheduleStart: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
      schedule.chargingSchedulePeriod[0].startPeriod: 0
    save: answer
  - when: answer.schedule
    steps:
      - let: {schedule: "{{ compare_composite(answer) }}"}
      - assert: schedule.reported == schedule.expected
        says: the composite schedule follows from the charging profiles
        proved_by: composite-too-low
