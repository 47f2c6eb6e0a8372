id: TC_K_04_CS
name: Replace charging profile - With chargingProfileId
purpose: A charging profile takes the place of the one with its id.
source: {edition: 2025-12-03, page: 331}
use_cases: [K01]
requirements: [K01.FR.05]
certification: {profile: [smart-charging, iso-15118]}

before:
  - use: SetChargingProfile
    with: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 10) }}"}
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
  - requirement: K01.FR.05
    use: CompositeScheduleReported
