id: TC_K_19_CSMS
name: Set Charging Profile - ChargingProfileKind is Recurring
purpose: A CSMS sends a recurring charging profile.
source: {edition: 2025-12-03, page: 775}
use_cases: [K01]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let:
      profile: >-
        {{ charging_profile('TxDefaultProfile', 6, chargingProfileKind='Recurring',
        recurrencyKind=values.recurrency_kind, duration=values.charging_schedule_duration) }}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    check:
      evseId: "{{ connector.evse_id }}"
      chargingProfile.stackLevel: "{{ stack_level() }}"
      chargingProfile.chargingProfilePurpose: TxDefaultProfile
      chargingProfile.chargingProfileKind: Recurring
      chargingProfile.recurrencyKind: "{{ values.recurrency_kind }}"
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[0].startPeriod: 0
    reply: {status: Accepted}

cleanup:
  - for_each: played_profile_ids()
    steps:
      - use: ChargingProfileCleared
        with: {id: "{{ item }}"}
