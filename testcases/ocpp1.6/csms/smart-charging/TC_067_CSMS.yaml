id: TC_067_CSMS
name: Clear Charging Profile
purpose: The central system sets three profiles, and clears them by id, by criteria and all at once.
source: {edition: "2026-02", page: 154}
profile: smart-charging

before:
  - use: Charging

main:
  - let: {duration: "{{ values.charging_schedule_duration }}"}
  - request: SetChargingProfile
    with:
      connectorId: 0
      csChargingProfiles: "{{ charging_profile('ChargePointMaxProfile', [[0, 6]], duration, 0) }}"
  - step: 1-2
    expect: SetChargingProfile
    reply: {status: Accepted}
    check:
      connectorId: 0
      csChargingProfiles.chargingProfilePurpose: ChargePointMaxProfile
      csChargingProfiles.stackLevel: "{{ values.stack_level }}"
      csChargingProfiles.transactionId: absent
    save: first
  - request: SetChargingProfile
    with:
      connectorId: "{{ connector_id }}"
      csChargingProfiles: "{{ charging_profile('TxDefaultProfile', [[0, 6]], duration, 1) }}"
  - step: 1-2
    expect: SetChargingProfile
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
      csChargingProfiles.chargingProfilePurpose: TxDefaultProfile
      csChargingProfiles.stackLevel: "{{ values.stack_level }}"
      csChargingProfiles.transactionId: absent
      csChargingProfiles.chargingProfileId:
        none_of: "{{ [first.csChargingProfiles.chargingProfileId] }}"
    save: second
  - request: SetChargingProfile
    with:
      connectorId: "{{ connector_id }}"
      csChargingProfiles: "{{ charging_profile('TxProfile', [[0, 6]], duration, 2, transactionId=tx.id) }}"
  - step: 1-2
    expect: SetChargingProfile
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
      csChargingProfiles.chargingProfilePurpose: TxProfile
      csChargingProfiles.stackLevel: "{{ values.stack_level }}"
      csChargingProfiles.transactionId: "{{ tx.id }}"
      csChargingProfiles.chargingProfileId:
        none_of: "{{ [first.csChargingProfiles.chargingProfileId, second.csChargingProfiles.chargingProfileId] }}"
  - request: ClearChargingProfile
    with: {id: "{{ first.csChargingProfiles.chargingProfileId }}"}
  - step: 3-4
    expect: ClearChargingProfile
    reply: {status: Accepted}
    check:
      id: "{{ first.csChargingProfiles.chargingProfileId }}"
      connectorId: absent
      chargingProfilePurpose: absent
      stackLevel: absent
  - request: ClearChargingProfile
    with:
      connectorId: "{{ connector_id }}"
      chargingProfilePurpose: TxDefaultProfile
      stackLevel: "{{ values.stack_level }}"
  - step: 5-6
    expect: ClearChargingProfile
    reply: {status: Accepted}
    check:
      id: absent
      connectorId: "{{ connector_id }}"
      chargingProfilePurpose: TxDefaultProfile
      stackLevel: "{{ values.stack_level }}"
  - request: ClearChargingProfile
  - step: 7-8
    expect: ClearChargingProfile
    reply: {status: Accepted}
    check:
      id: absent
      connectorId: absent
      chargingProfilePurpose: absent
      stackLevel: absent
