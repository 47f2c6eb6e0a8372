id: TC_F_01_CSMS
name: Remote start transaction - Cable plugin first
purpose: A CSMS starts charging remotely at an EV that is plugged in.
source: {edition: 2025-12-03, page: 711}
use_cases: [F01]
certification: {profile: core}

before:
  - use: EVConnectedPreSession

main:
  - request: RequestStartTransaction
    with:
      remoteStartId: "{{ new_id() }}"
      idToken: "{{ values.valid_idtoken }}"
      evseId: "{{ connector.evse_id }}"
  - step: 1-2
    expect: RequestStartTransaction
    check:
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
    reply: {status: Accepted, transactionId: "{{ tx.id }}"}
    save: start
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: RemoteStart
      idToken: "{{ values.valid_idtoken }}"
      transactionInfo: {remoteStartId: "{{ start.remoteStartId }}"}
  - reached: Authorized
  - step: 5
    use: EnergyTransferStarted
