id: TC_K_05_CS
name: Clear Charging Profile - With chargingProfileId
purpose: A station clears the charging profile with a given id.
source: {edition: 2025-12-03, page: 333}
use_cases: [K10]
requirements: [K10.FR.03]
certification: {profile: [smart-charging, iso-15118]}

before:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}
  # Part 6 has no second profile. It shows that the station clears no more than it is told to.
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, 1) }}"}
  - use: SetChargingProfile
    with: {evse_id: 0, profile: "{{ maximum }}"}

main:
  - step: 1-2
    send: ClearChargingProfile
    with: {chargingProfileId: "{{ profile.id }}"}
    check:
      status: Accepted
  - step: 3-4
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: []

post:
  - requirement: K10.FR.03
    use: ChargingProfilesReported
    with:
      expected: [{evse_id: 0, profile: "{{ maximum }}"}]
