id: TC_K_03_CSMS
name: Set Charging Profile - ChargingStationMaxProfile
purpose: A CSMS sends a maximum for the station as a whole.
source: {edition: 2025-12-03, page: 766}
use_cases: [K01]
requirements: [K01.FR.31, K01.FR.38]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let:
      profile: >-
        {{ charging_profile('ChargingStationMaxProfile', 8, duration=values.charging_schedule_duration) }}
  - request: SetChargingProfile
    with: {evseId: 0, chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    reply: {status: Accepted}
    save: sent
  - step: 1
    use: ChargingProfileJudged
    with: {request: "{{ sent }}", evse_id: 0, profile: "{{ profile }}"}

cleanup:
  - for_each: played_profile_ids()
    steps:
      - use: ChargingProfileCleared
        with: {id: "{{ item }}"}
