id: TC_F_03_CSMS
name: Remote start transaction - Remote start first - AuthorizeRemoteStart is false
purpose: A CSMS starts a transaction remotely at a station that does not ask about the token.
source: {edition: 2025-12-03, page: 713}
use_cases: [F02]
requirements: [F02.FR.01, F01.FR.02]
certification: {profile: core}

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
    reply: {status: Accepted}
    save: start
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: RemoteStart
      idToken: "{{ values.valid_idtoken }}"
      transactionInfo: {remoteStartId: "{{ start.remoteStartId }}"}
  - reached: Authorized
  - step: 5
    use: EnergyTransferStarted
