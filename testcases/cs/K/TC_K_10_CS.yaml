id: TC_K_10_CS
name: Set Charging Profile - TxDefaultProfile - All EVSE
purpose: A station stores one default profile for all EVSEs, and applies it to each.
source: {edition: 2025-12-03, page: 339}
use_cases: [K01]
requirements: [K01.FR.07, K01.FR.14]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=values.charging_schedule_duration) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: 0, chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-6
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: 0, profile: "{{ profile }}"}]
    save: asked
  - step: 5
    when: asked.answer.status == "Accepted"
    verify: asked.reports
    check:
      tbc: false

post:
  - requirement: K01.FR.07
    use: CompositeScheduleReported
  - when: second_connector
    requirement: K01.FR.14
    use: CompositeScheduleReported
    with: {evse_id: "{{ second_connector.evse_id }}"}
