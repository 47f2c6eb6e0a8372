id: TC_K_29_CS
name: Get Charging Profile - EvseId 0
purpose: For EVSE 0, a station reports only the charging profiles of the station as a whole.
source: {edition: 2025-12-03, page: 358}
use_cases: [K09]
requirements: [K09.FR.02, K09.FR.05]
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
      evse_id: 0
      expected: [{evse_id: 0, profile: "{{ maximum }}"}]
