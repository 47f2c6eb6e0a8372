id: TC_056_CSMS
name: Central Smart Charging - TxDefaultProfile
purpose: The central system sets a default profile for a connector.
source: {edition: "2026-02", page: 151}
profile: smart-charging

main:
  - let:
      profile: >-
        {{ charging_profile('TxDefaultProfile', [[0, 6]], values.charging_schedule_duration,
        valid_for=values.charging_schedule_duration) }}
  - request: SetChargingProfile
    with: {connectorId: "{{ connector_id }}", csChargingProfiles: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
      csChargingProfiles.stackLevel: "{{ values.stack_level }}"
      csChargingProfiles.chargingProfilePurpose: TxDefaultProfile
      csChargingProfiles.chargingProfileKind: Absolute
      csChargingProfiles.validFrom: present
      csChargingProfiles.validTo: present
      csChargingProfiles.transactionId: absent
      csChargingProfiles.recurrencyKind: absent
      csChargingProfiles.chargingSchedule.startSchedule: present
      csChargingProfiles.chargingSchedule.chargingRateUnit: "{{ rate_unit() }}"
      csChargingProfiles.chargingSchedule.duration: "{{ values.charging_schedule_duration }}"
      csChargingProfiles.chargingSchedule.chargingSchedulePeriod[*].startPeriod: 0
      csChargingProfiles.chargingSchedule.chargingSchedulePeriod[*].limit: "{{ 6 if rate_unit() == 'A' else 6000 }}"
      csChargingProfiles.chargingSchedule.chargingSchedulePeriod[*].numberPhases:
        holds: (value or 3) == values.number_phases and value != 0
        says: "{{ values.number_phases }}, where an omitted one is 3"
