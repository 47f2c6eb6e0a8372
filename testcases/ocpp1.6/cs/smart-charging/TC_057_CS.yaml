id: TC_057_CS
name: Central Smart Charging - TxProfile
purpose: A running transaction's profile shows in the composite schedule.
source: {edition: "2026-02", page: 73}
profile: smart-charging

before:
  - use: Charging

main:
  - step: 1-2
    use: SetChargingProfile
    with:
      profile: "{{ charging_profile('TxProfile', [[0, 6]], values.charging_schedule_duration, transactionId=tx.id) }}"
  - step: 3-4
    use: CompositeScheduleReported

post:
  - use: StaysCharging
