id: TC_K_35_CSMS
name: Get Charging Profile - EvseId > 0 + chargingProfilePurpose
purpose: A CSMS asks for an EVSE's charging profiles of one purpose, and takes the report.
source: {edition: 2025-12-03, page: 782}
use_cases: [K09]
requirements: [K09.FR.03]
certification: {profile: [smart-charging, iso-15118]}

main:
  - request: GetChargingProfiles
    with:
      requestId: "{{ new_id() }}"
      evseId: "{{ connector.evse_id }}"
      chargingProfile: {chargingProfilePurpose: TxDefaultProfile}
  - step: 1-2
    expect: GetChargingProfiles
    check:
      evseId: "{{ connector.evse_id }}"
      chargingProfile.chargingProfilePurpose: TxDefaultProfile
      chargingProfile.stackLevel: absent
      chargingProfile.chargingLimitSource: absent
      chargingProfile.chargingProfileId: absent
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    use: ChargingProfilesReported
    with: {request: "{{ asked }}"}
