id: TC_K_34_CS
name: Get Charging Profile - EvseId > 0 + chargingLimitSource
purpose: A station reports an EVSE's charging profiles of a given source.
source: {edition: 2025-12-03, page: 363}
use_cases: [K09]
requirements: [K09.FR.02, K09.FR.04]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, stackLevel=stack_level(1)) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}

main:
  - step: 1-4
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {chargingLimitSource: [CSO]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]
  - step: 5-6
    use: ChargingProfilesReported
    with:
      evse_id: "{{ connector.evse_id }}"
      criteria: {chargingLimitSource: "{{ unused_limit_sources()[:1] }}"}
      expected: []
