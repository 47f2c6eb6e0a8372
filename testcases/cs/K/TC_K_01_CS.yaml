id: TC_K_01_CS
name: Set Charging Profile - TxDefaultProfile - Specific EVSE
purpose: A station stores a default profile for one EVSE, and applies it there only.
source: {edition: 2025-12-03, page: 326}
use_cases: [K01]
requirements: [K01.FR.07, K01.FR.15]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=values.charging_schedule_duration) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-6
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  - requirement: K01.FR.07
    use: CompositeScheduleReported
  - when: second_connector
    requirement: K01.FR.15
    use: CompositeScheduleReported
    with: {evse_id: "{{ second_connector.evse_id }}"}
