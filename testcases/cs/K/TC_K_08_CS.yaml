id: TC_K_08_CS
name: Clear Charging Profile - Without previous charging profile
purpose: A station without charging profiles says that it does not know the one that it is to clear.
source: {edition: 2025-12-03, page: 336}
use_cases: [K10]
requirements: [K10.FR.01]
certification: {profile: [smart-charging, iso-15118]}

main:
  - step: 1-2
    send: ClearChargingProfile
    with: {chargingProfileId: "{{ values.charging_profile_id }}"}
    check:
      status: Unknown
