id: TC_K_07_CS
name: Clear Charging Profile - With unknown stackLevel/purpose combination
purpose: A station clears nothing when no charging profile has the purpose and stack level.
source: {edition: 2025-12-03, page: 335}
use_cases: [K10]
requirements: [K10.FR.01]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, stackLevel=stack_level(1)) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}

main:
  - step: 1-2
    send: ClearChargingProfile
    with:
      chargingProfileCriteria: {chargingProfilePurpose: ChargingStationMaxProfile, stackLevel: 0}
    check:
      status: Unknown

post:
  - requirement: K10.FR.01
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]
