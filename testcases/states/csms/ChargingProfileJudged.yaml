state: ChargingProfileJudged
purpose: A SetChargingProfileRequest has the charging profile, of one period, that the operator was asked for.
params:
  request: null
  evse_id: "{{ connector.evse_id }}"
  profile: "{{ charging_profile('TxDefaultProfile', 6) }}"

main:
  - let:
      schedule: "{{ profile.chargingSchedule[0] }}"
      period: "{{ profile.chargingSchedule[0].chargingSchedulePeriod[0] }}"
  - verify: request
    check:
      evseId: "{{ evse_id }}"
      chargingProfile.stackLevel: "{{ profile.stackLevel }}"
      chargingProfile.chargingProfilePurpose: "{{ profile.chargingProfilePurpose }}"
      chargingProfile.chargingProfileKind: "{{ profile.chargingProfileKind }}"
      chargingProfile.chargingSchedule[*].startSchedule:
        - {present: true, when: schedule.startSchedule}
        - {present: false, when: not schedule.startSchedule}
      chargingProfile.chargingSchedule[*].chargingRateUnit: "{{ schedule.chargingRateUnit }}"
      chargingProfile.chargingSchedule[*].duration: {is: "{{ schedule.duration }}", when: schedule.duration}
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[*].startPeriod: 0
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[*].limit: "{{ period.limit }}"
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod[*].numberPhases:
        holds: (3 if value == null else value) == period.numberPhases
        says: "{{ period.numberPhases }}{{ ', or omitted' if period.numberPhases == 3 else '' }}"
