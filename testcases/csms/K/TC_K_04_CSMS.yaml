id: TC_K_04_CSMS
name: Replace charging profile - With chargingProfileId
purpose: A CSMS replaces a charging profile by one with the same id and another limit.
source: {edition: 2025-12-03, page: 767}
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 8) }}"}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    check:
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod: {count: 1}
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[0].startPeriod: 0
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[0].limit:
        is: "{{ limit_of(8, message.chargingProfile.chargingSchedule[0].chargingRateUnit) }}"
    reply: {status: Accepted}
    save: first
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, id=first.chargingProfile.id) }}"}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 3-4
    expect: SetChargingProfile
    check:
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod: {count: 1}
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[0].startPeriod: 0
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[0].limit:
        is: "{{ limit_of(6, message.chargingProfile.chargingSchedule[0].chargingRateUnit) }}"
      chargingProfile.id: "{{ first.chargingProfile.id }}"
      chargingProfile.chargingProfilePurpose: "{{ first.chargingProfile.chargingProfilePurpose }}"
      chargingProfile.chargingProfileKind: "{{ first.chargingProfile.chargingProfileKind }}"
    reply: {status: Accepted}
    save: second
  - verify: "[first, second]"
    check:
      chargingProfile.stackLevel: "{{ stack_level() }}"
      chargingProfile.chargingProfilePurpose: {one_of: [TxDefaultProfile, ChargingStationMaxProfile]}
      chargingProfile.chargingProfileKind:
        one_of: >-
          {{ ['Absolute'] + ['Recurring'] * (message.chargingProfile.chargingProfilePurpose == 'TxDefaultProfile') }}
      chargingProfile.recurrencyKind:
        holds: (value != null) == (message.chargingProfile.chargingProfileKind == "Recurring")
        says: present if the kind is Recurring, and otherwise omitted
      chargingProfile.chargingSchedule[*].startSchedule: present

cleanup:
  - for_each: played_profile_ids()
    steps:
      - use: ChargingProfileCleared
        with: {id: "{{ item }}"}
