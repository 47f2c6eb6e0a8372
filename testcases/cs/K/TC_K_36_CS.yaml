id: TC_K_36_CS
name: Get Charging Profile - EvseId > 0 + chargingProfilePurpose + stackLevel
purpose: A station reports an EVSE's charging profile of a given purpose and stack level.
source: {edition: 2025-12-03, page: 366}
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
      criteria: {chargingProfilePurpose: TxDefaultProfile, stackLevel: "{{ stack_level() }}"}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  # One criterion of the two is not enough.
  - requirement: K09.FR.04
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {chargingProfilePurpose: TxProfile, stackLevel: "{{ stack_level() }}"}
      expected: []
