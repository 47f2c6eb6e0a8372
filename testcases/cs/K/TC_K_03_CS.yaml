id: TC_K_03_CS
name: Set Charging Profile - ChargingStationMaxProfile
purpose: A station stores a maximum for the station as a whole.
source: {edition: 2025-12-03, page: 329}
use_cases: [K01]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let:
      profile: >-
        {{ charging_profile('ChargingStationMaxProfile', 6, duration=values.charging_schedule_duration) }}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: 0, chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-6
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: 0, profile: "{{ profile }}"}]

post:
  - requirement: K08.FR.04
    use: CompositeScheduleReported
    with: {evse_id: 0}
