id: TC_K_05_CSMS
name: Clear Charging Profile - With chargingProfileId
purpose: A CSMS clears a reported charging profile by its id.
source: {edition: 2025-12-03, page: 769}
use_cases: [K10]
requirements: [K10.FR.02]
certification: {profile: [smart-charging, iso-15118]}

before:
  - request: GetChargingProfiles
    with:
      requestId: "{{ new_id() }}"
      evseId: 0
      chargingProfile: {chargingProfilePurpose: ChargingStationMaxProfile}
  - expect: GetChargingProfiles
    check:
      evseId: 0
      chargingProfile.chargingProfilePurpose: ChargingStationMaxProfile
    reply: {status: Accepted}
    save: asked
  - use: ChargingProfilesReported
    with: {request: "{{ asked }}", of: [0], profile_purpose: ChargingStationMaxProfile}

main:
  - step: 1-2
    use: ChargingProfileCleared
    with: {id: "{{ values.charging_profile_id + 10 }}"}  # as it was reported
