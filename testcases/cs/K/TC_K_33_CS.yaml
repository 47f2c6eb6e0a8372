id: TC_K_33_CS
name: Get Charging Profile - EvseId > 0 + stackLevel
purpose: A station reports an EVSE's charging profile of a given stack level.
source: {edition: 2025-12-03, page: 362}
use_cases: [K09]
requirements: [K09.FR.02, K09.FR.04]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, 1) }}"}
  - use: SetChargingProfile
    with: {evse_id: 0, profile: "{{ maximum }}"}
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, stackLevel=stack_level(1)) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}

main:
  # Part 6 names the level of the maximum, which is not on this EVSE, and expects a report all the same.
  - step: 1-4
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {stackLevel: "{{ profile.stackLevel }}"}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  - when: maximum.stackLevel != profile.stackLevel
    requirement: K09.FR.04
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {stackLevel: "{{ maximum.stackLevel }}", chargingLimitSource: [CSO]}
      expected: []
