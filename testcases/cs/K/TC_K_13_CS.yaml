id: TC_K_13_CS
name: Set Charging Profile - Persistent over reboot
purpose: A charging profile outlasts a reboot.
source: {edition: 2025-12-03, page: 343}
use_cases: [K01]
requirements: [K01.FR.27]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=values.charging_schedule_duration) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3
    use: Booted
    with: {by: reset}
  - step: 4-7
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  - requirement: K01.FR.27
    use: CompositeScheduleReported
