id: TC_K_32_CS
name: Get Charging Profile - chargingProfileId
purpose: A station reports the charging profile with a given id.
source: {edition: 2025-12-03, page: 361}
use_cases: [K09]
requirements: [K09.FR.01, K09.FR.02]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, 1) }}"}
  - use: SetChargingProfile
    with: {evse_id: 0, profile: "{{ maximum }}"}
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}

main:
  - step: 1-4
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ maximum.id }}"]}
      expected: [{evse_id: 0, profile: "{{ maximum }}"}]
