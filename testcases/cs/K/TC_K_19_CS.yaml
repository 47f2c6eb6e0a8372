id: TC_K_19_CS
name: Set Charging Profile - ChargingProfileKind is Recurring
purpose: A station accepts a recurring charging profile.
source: {edition: 2025-12-03, page: 348}
use_cases: [K01]
requirements: [K01.FR.40]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let:
      profile: >-
        {{ charging_profile('TxDefaultProfile', 6, chargingProfileKind='Recurring',
        recurrencyKind=values.recurrency_kind, duration=values.charging_schedule_duration) }}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted

post:
  - requirement: K09.FR.06
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]
  - requirement: K01.FR.07
    use: CompositeScheduleReported
