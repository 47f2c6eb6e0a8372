id: TC_K_32_CSMS
name: Get Charging Profile - chargingProfileId
purpose: A CSMS asks for a charging profile by its id, and takes the report.
source: {edition: 2025-12-03, page: 779}
use_cases: [K09]
requirements: [K09.FR.03]
certification: {profile: [smart-charging, iso-15118]}

main:
  - request: GetChargingProfiles
    with:
      requestId: "{{ new_id() }}"
      chargingProfile: {chargingProfileId: ["{{ values.charging_profile_id + 10 + connector.evse_id }}"]}
  - step: 1-2
    expect: GetChargingProfiles
    check:
      evseId: absent
      chargingProfile.chargingProfileId: {is: ["{{ values.charging_profile_id + 10 + connector.evse_id }}"]}
      chargingProfile.chargingProfilePurpose: absent
      chargingProfile.stackLevel: absent
      chargingProfile.chargingLimitSource: absent
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    use: ChargingProfilesReported
    with: {request: "{{ asked }}"}
