id: TC_C_16_CS
name: Authorization through authorization cache - StopTxOnInvalidId = true
purpose: A transaction that a cached token started offline is deauthorized when the CSMS refuses the token.
source: {edition: 2025-12-03, page: 105}
use_cases: [C12]
requirements: [C12.FR.02, C12.FR.04, C15.FR.04]
certification:
  profile: core
  when: >-
    feature("C-49") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCtrlr.LocalAuthorizeOffline: true
  TxCtrlr.StopTxOnInvalidId: true
  TxCtrlr.MaxEnergyOnInvalidId: {value: 0, if: implemented}

before:
  - use: IdTokenKnownOffline
  - use: EVConnectedPreSession

main:
  - answer: TransactionEvent
    where: {idToken: present}
    reply: {idTokenInfo: {status: Invalid}}
  - step: 1
    link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  - wait: 5
  - step: 2
    link: online
  - step: 3-4
    expect: TransactionEvent
    queue: true
    save: queued
  - step: 3
    when: '"Authorized" in queued.triggerReason'
    verify: queued
    where: {triggerReason: Authorized}
    check:
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
      offline: true
  - step: 3
    verify: queued
    some: {triggerReason: ChargingStateChanged, offline: true}
  - step: 5-6
    expect: TransactionEvent
    until: message.triggerReason == "Deauthorized" or message.eventType == "Ended"
    save: events
  - step: 5
    verify: events[-1]
    check:
      triggerReason: Deauthorized

post:
  # The energy stops. E05.FR.09 lets the next event say so.
  - when: tx.ongoing and tx.charging_state not in ["EVConnected", "SuspendedEVSE"]
    expect: TransactionEvent
    check:
      transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEVSE]}
  - use: StillStopped
