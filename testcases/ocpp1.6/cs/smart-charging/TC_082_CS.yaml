id: TC_082_CS
name: Central Smart Charging - TxDefaultProfile - with ongoing transaction
purpose: A default profile also bears on a transaction that is running already.
source: {edition: "2026-02", page: 75}
profile: smart-charging

before:
  - use: Charging

main:
  - step: 1-2
    use: SetChargingProfile
    with:
      profile: "{{ charging_profile('TxDefaultProfile', [[0, 6]], values.charging_schedule_duration) }}"
  - step: 3-4
    use: CompositeScheduleReported

post:
  - use: StaysCharging
