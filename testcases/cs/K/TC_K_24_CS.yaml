id: TC_K_24_CS
name: Clear Charging Profile - With stackLevel/purpose combination for multiple profiles
purpose: A station clears the charging profiles of a given purpose and stack level on all EVSEs.
source: {edition: 2025-12-03, page: 355}
use_cases: [K10]
requirements: [K10.FR.04]
certification:
  profile: [smart-charging, iso-15118]
  when: len(evse_ids) > 1
prerequisites:
  applies:
    - that: len(evse_ids) > 1
      says: the station has two EVSEs or more

before:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}
  - let: {second: "{{ charging_profile('TxDefaultProfile', 6, 1) }}"}
  - use: SetChargingProfile
    with: {evse_id: "{{ second_connector.evse_id }}", profile: "{{ second }}"}

main:
  - step: 1-2
    send: ClearChargingProfile
    with:
      chargingProfileCriteria: {chargingProfilePurpose: TxDefaultProfile, stackLevel: "{{ stack_level() }}"}
    check:
      status: Accepted
  - step: 3-4
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfilePurpose: TxDefaultProfile, stackLevel: "{{ stack_level() }}"}
      expected: []
