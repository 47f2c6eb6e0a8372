id: TC_K_01_CSMS
name: Set Charging Profile - TxDefaultProfile - Specific EVSE
purpose: A CSMS sends a default profile for one EVSE.
source: {edition: 2025-12-03, page: 764}
use_cases: [K01]
requirements: [K01.FR.31]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {asked_at: "{{ now() }}"}
  - let:
      profile: >-
        {{ charging_profile('TxDefaultProfile', 6, validFrom=asked_at, validTo=asked_at +
        values.charging_schedule_duration, startSchedule=asked_at, duration=values.charging_schedule_duration) }}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  # "Now" is any moment from the order to the request, as a person takes time.
  - step: 1-2
    expect: SetChargingProfile
    check:
      chargingProfile.validFrom: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
      chargingProfile.validTo:
        min: "{{ asked_at + values.charging_schedule_duration }}"
        max: "{{ arrived(message) + values.charging_schedule_duration }}"
      chargingProfile.chargingSchedule[*].startSchedule: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
    reply: {status: Accepted}
    save: sent
  - step: 1
    use: ChargingProfileJudged
    with: {request: "{{ sent }}", profile: "{{ profile }}"}

cleanup:
  - for_each: played_profile_ids()
    steps:
      - use: ChargingProfileCleared
        with: {id: "{{ item }}"}
