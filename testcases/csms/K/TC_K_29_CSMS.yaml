id: TC_K_29_CSMS
name: Get Charging Profile - EvseId 0
purpose: A CSMS asks for the charging profiles of the station as a whole, and takes the report.
source: {edition: 2025-12-03, page: 776}
use_cases: [K09]
requirements: [K09.FR.03]
certification: {profile: [smart-charging, iso-15118]}

before:
  - use: EnergyTransferStarted

main:
  - request: GetChargingProfiles
    with:
      requestId: "{{ new_id() }}"
      evseId: 0
      chargingProfile: {chargingProfilePurpose: TxDefaultProfile}
  - step: 1-2
    expect: GetChargingProfiles
    check:
      evseId: 0
      chargingProfile.chargingProfilePurpose: TxDefaultProfile
      chargingProfile.stackLevel: absent
      chargingProfile.chargingLimitSource: absent
      chargingProfile.chargingProfileId: absent
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    use: ChargingProfilesReported
    with: {request: "{{ asked }}", of: [0]}
