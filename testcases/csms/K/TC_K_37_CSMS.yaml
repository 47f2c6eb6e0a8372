id: TC_K_37_CSMS
name: Remote start transaction with charging profile - Success
purpose: A CSMS sends a TxProfile with a remote start.
source: {edition: 2025-12-03, page: 785}
use_cases: [K05, F01]
requirements: [K05.FR.02, F01.FR.08, F01.FR.09, F01.FR.11]
certification: {profile: smart-charging}

main:
  - request: RequestStartTransaction
    with:
      remoteStartId: "{{ new_id() }}"
      idToken: "{{ values.valid_idtoken }}"
      evseId: "{{ connector.evse_id }}"
      chargingProfile: "{{ charging_profile('TxProfile', 6, chargingProfileKind='Relative') }}"
  - step: 1-2
    expect: RequestStartTransaction
    check:
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
      evseId: "{{ connector.evse_id }}"
      chargingProfile.chargingProfilePurpose: TxProfile
      chargingProfile.transactionId: absent
      chargingProfile.chargingProfileKind: {one_of: [Relative, Absolute]}
      chargingProfile.chargingSchedule[*].startSchedule:
        holds: (value == null) == (message.chargingProfile.chargingProfileKind == "Relative")
        says: omitted if the kind is Relative, and otherwise present
    reply: {status: Accepted}
    save: start
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: RemoteStart
      idToken: "{{ values.valid_idtoken }}"
      evse: {id: "{{ connector.evse_id }}"}
      transactionInfo: {remoteStartId: "{{ start.remoteStartId }}"}
