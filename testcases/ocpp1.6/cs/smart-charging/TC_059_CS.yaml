id: TC_059_CS
name: Remote Start Transaction with Charging Profile
purpose: The profile of a remote start shows in its transaction's composite schedule.
source: {edition: "2026-02", page: 83}
profile: smart-charging

main:
  - step: 1
    use: Charging
    with: {profile: "{{ charging_profile('TxProfile', [[0, 6]], values.charging_schedule_duration) }}"}
  - step: 2-3
    use: CompositeScheduleReported

post:
  - use: StaysCharging
