id: TC_C_18_CS
name: Authorization through authorization cache - StopTxOnInvalidId = true, MaxEnergyOnInvalidId > 0
purpose: StopTxOnInvalidId deauthorizes a transaction with a refused token, whatever the allowance for such tokens.
source: {edition: 2025-12-03, page: 109}
use_cases: [C12]
requirements: [C12.FR.02, C12.FR.04]
certification:
  profile: core
  when: >-
    feature("C-49") and feature("C-03") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and
    feature("C-71")) or (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCtrlr.LocalAuthorizeOffline: true
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: true, if: writable}
  TxCtrlr.StopTxOnInvalidId: true
  TxCtrlr.MaxEnergyOnInvalidId: 500
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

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
  - wait: "{{ values.transaction_duration }}"
  - step: 2
    link: online
  # The queue, and then the event that deauthorizes: its own offline field is under test, so it cannot part the two.
  - step: 3-6
    expect: TransactionEvent
    until: message.triggerReason == "Deauthorized" or message.eventType == "Ended"
    save: events
  - step: 3
    when: '"Authorized" in events.triggerReason'
    verify: events
    where: {triggerReason: Authorized}
    check:
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
      offline: true
  - step: 3
    verify: events
    some: {triggerReason: ChargingStateChanged, offline: true}
  - step: 5
    verify: events[-1]
    check:
      triggerReason: Deauthorized
      offline: false

post:
  # The energy stops. E05.FR.09 lets the next event say so.
  - when: tx.ongoing and tx.charging_state not in ["EVConnected", "SuspendedEVSE"]
    expect: TransactionEvent
    check:
      transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEVSE]}
  - use: StillStopped
