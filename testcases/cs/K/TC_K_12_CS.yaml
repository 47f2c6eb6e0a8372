id: TC_K_12_CS
name: Set Charging Profile - ChargerRateUnit Rejected
purpose: A station rejects a charging profile in a unit that it does not have.
source: {edition: 2025-12-03, page: 342}
use_cases: [K01]
requirements: [K01.FR.26]
certification:
  profile: [smart-charging, iso-15118]
  when: not (feature("SC-2.1") and feature("SC-2.2"))
prerequisites:
  applies:
    - that: not (feature("SC-2.1") and feature("SC-2.2"))
      says: the station lacks one of the two charging rate units

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, chargingRateUnit='W' if feature('SC-2.1') else 'A') }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Rejected

post:
  - requirement: K01.FR.26
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: []
