id: TC_F_02_CSMS
name: Remote start transaction - Remote start first - AuthorizeRemoteStart is true
purpose: A CSMS starts a transaction remotely, and authorizes its token when asked.
source: {edition: 2025-12-03, page: 712}
use_cases: [F02]
requirements: [F02.FR.01, F01.FR.01]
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
    send: Authorize
    with: {idToken: "{{ values.valid_idtoken }}"}
    check:
      idTokenInfo.status: Accepted
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: RemoteStart
      idToken: "{{ values.valid_idtoken }}"
      transactionInfo: {remoteStartId: "{{ start.remoteStartId }}"}
  - reached: Authorized
  - step: 7
    use: EnergyTransferStarted
