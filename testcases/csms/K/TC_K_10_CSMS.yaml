id: TC_K_10_CSMS
name: Set Charging Profile - TxDefaultProfile - All EVSE
purpose: A CSMS sends a default profile for all EVSEs.
source: {edition: 2025-12-03, page: 772}
use_cases: [K01]
requirements: [K01.FR.31]
certification:
  profile: [smart-charging, iso-15118]
  when: feature("SC-4") or feature("ISO")

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=values.charging_schedule_duration) }}"}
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
