id: TC_K_06_CS
name: Clear Charging Profile - With stackLevel/purpose combination for one profile
purpose: During a transaction, a station clears the charging profile of a given purpose and stack level.
source: {edition: 2025-12-03, page: 334}
use_cases: [K10]
requirements: [K10.FR.04]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}
  # Part 6 has no second profile. It shows that the station clears no more than it is told to.
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, 1) }}"}
  - use: SetChargingProfile
    with: {evse_id: 0, profile: "{{ maximum }}"}
  - use: EnergyTransferStarted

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

post:
  - requirement: K10.FR.04
    use: ChargingProfilesReported
    with:
      expected: [{evse_id: 0, profile: "{{ maximum }}"}]
