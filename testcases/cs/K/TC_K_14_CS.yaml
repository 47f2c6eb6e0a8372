id: TC_K_14_CS
name: Set Charging Profile - Unexisting EVSEid
purpose: A station rejects a charging profile for an EVSE that it does not have.
source: {edition: 2025-12-03, page: 345}
use_cases: [K01]
requirements: [K01.FR.28]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ max(evse_ids) + 1 }}", chargingProfile: "{{ profile }}"}
    check:
      status: Rejected

post:
  - requirement: K01.FR.28
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: []
