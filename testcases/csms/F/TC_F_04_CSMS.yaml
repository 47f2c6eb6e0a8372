id: TC_F_04_CSMS
name: Remote start transaction - Remote start first - Cable plugin timeout
purpose: A CSMS copes with a remote start to which no EV comes.
source: {edition: 2025-12-03, page: 714}
use_cases: [F02, E03]
requirements: [E03.FR.04, E03.FR.05]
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
  - wait: "{{ values.transaction_duration }}"
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: EVConnectTimeout
