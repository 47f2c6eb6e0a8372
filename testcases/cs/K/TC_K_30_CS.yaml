id: TC_K_30_CS
name: Get Charging Profile - EvseId > 0
purpose: For one EVSE, a station reports only the charging profiles of that EVSE.
source: {edition: 2025-12-03, page: 359}
use_cases: [K09]
requirements: [K09.FR.02, K09.FR.04]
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
      evse_id: "{{ connector.evse_id }}"
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]
