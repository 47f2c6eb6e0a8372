id: TC_K_31_CSMS
name: Get Charging Profile - No EvseId
purpose: A CSMS asks for the charging profiles of all EVSEs, and takes a report in parts.
source: {edition: 2025-12-03, page: 778}
use_cases: [K09]
requirements: [K09.FR.03]
certification: {profile: [smart-charging, iso-15118]}

main:
  - request: GetChargingProfiles
    with:
      requestId: "{{ new_id() }}"
      chargingProfile: {chargingProfilePurpose: TxDefaultProfile}
  - step: 1-2
    expect: GetChargingProfiles
    check:
      evseId: absent
      chargingProfile.chargingProfilePurpose: TxDefaultProfile
      chargingProfile.stackLevel: absent
      chargingProfile.chargingLimitSource: absent
      chargingProfile.chargingProfileId: absent
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    use: ChargingProfilesReported
    with: {request: "{{ asked }}", of: "{{ evse_ids }}"}
