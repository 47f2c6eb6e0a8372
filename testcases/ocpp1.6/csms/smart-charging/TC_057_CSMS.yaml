id: TC_057_CSMS
name: Central Smart Charging - TxProfile
purpose: The central system sets a profile for a running transaction.
source: {edition: "2026-02", page: 152}
profile: smart-charging

before:
  - use: Charging

main:
  - let:
      profile: >-
        {{ charging_profile('TxProfile', [[0, 6]], values.charging_schedule_duration,
        valid_for=values.charging_schedule_duration, transactionId=tx.id) }}
  - request: SetChargingProfile
    with: {connectorId: "{{ connector_id }}", csChargingProfiles: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
      csChargingProfiles.chargingProfilePurpose: TxProfile
      csChargingProfiles.transactionId: "{{ tx.id }}"
      csChargingProfiles.recurrencyKind: absent
      csChargingProfiles.chargingProfileKind: {one_of: [Absolute, Relative]}
      csChargingProfiles.validFrom: {present: true, when: message.csChargingProfiles.chargingProfileKind == "Absolute"}
      csChargingProfiles.validTo: {present: true, when: message.csChargingProfiles.chargingProfileKind == "Absolute"}
      csChargingProfiles.chargingSchedule.duration:
        {present: true, when: message.csChargingProfiles.chargingProfileKind == "Absolute"}
      csChargingProfiles.chargingSchedule.startSchedule:
        holds: (value != null) == (message.csChargingProfiles.chargingProfileKind != "Relative")
        says: present in an Absolute profile, and absent in a Relative one
