id: TC_059_CSMS
name: Remote Start Transaction with Charging Profile
purpose: The central system starts a transaction with a profile, and accepts its own tag.
source: {edition: "2026-02", page: 156}
profile: smart-charging

main:
  - let:
      profile: >-
        {{ charging_profile('TxProfile', [[0, 6]], values.charging_schedule_duration,
        valid_for=values.charging_schedule_duration) }}
  - request: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: RemoteStartTransaction
    reply: {status: Accepted}
    check:
      idTag: "{{ tags.valid }}"
      connectorId: "{{ connector_id }}"
      chargingProfile.chargingProfilePurpose: TxProfile
      chargingProfile.transactionId: absent
      chargingProfile.chargingSchedule.chargingSchedulePeriod[0].startPeriod: 0
      chargingProfile.recurrencyKind: absent
      chargingProfile.chargingProfileKind: {one_of: [Absolute, Relative]}
      chargingProfile.validFrom: {present: true, when: message.chargingProfile.chargingProfileKind == "Absolute"}
      chargingProfile.validTo: {present: true, when: message.chargingProfile.chargingProfileKind == "Absolute"}
      chargingProfile.chargingSchedule.duration:
        {present: true, when: message.chargingProfile.chargingProfileKind == "Absolute"}
      chargingProfile.chargingSchedule.startSchedule:
        holds: (value != null) == (message.chargingProfile.chargingProfileKind != "Relative")
        says: present in an Absolute profile, and absent in a Relative one
  - step: 3-10
    use: Charging
