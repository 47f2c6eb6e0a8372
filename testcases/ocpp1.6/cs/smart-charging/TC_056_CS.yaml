id: TC_056_CS
name: Central Smart Charging - TxDefaultProfile
purpose: A default profile shows in the composite schedule of an idle connector.
source: {edition: "2026-02", page: 72}
profile: smart-charging

main:
  - step: 1-2
    use: SetChargingProfile
    with:
      profile: "{{ charging_profile('TxDefaultProfile', [[0, 6]], values.charging_schedule_duration) }}"
  - step: 3-4
    use: CompositeScheduleReported
