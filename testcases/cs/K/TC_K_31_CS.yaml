id: TC_K_31_CS
name: Get Charging Profile - No EvseId
purpose: Without an EVSE in the request, a station reports all its charging profiles.
source: {edition: 2025-12-03, page: 360}
use_cases: [K09]
requirements: [K09.FR.02, K09.FR.06]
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
      expected:
        - {evse_id: 0, profile: "{{ maximum }}"}
        - {evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}
