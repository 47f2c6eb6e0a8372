id: TC_C_15_CS
name: Authorization through authorization cache - StopTxOnInvalidId = false, MaxEnergyOnInvalidId > 0
purpose: With an allowance for invalid tokens, charging goes on after the CSMS has refused a cached token.
source: {edition: 2025-12-03, page: 103}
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
  TxCtrlr.StopTxOnInvalidId: false
  TxCtrlr.MaxEnergyOnInvalidId: 10000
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
    some:
      - {triggerReason: ChargingStateChanged, offline: true}
      # Part 6, 2.1. Without it the CSMS has had nothing to refuse.
      - {idToken.idToken: "{{ values.valid_idtoken.idToken }}", idToken.type: "{{ values.valid_idtoken.type }}"}
    none: {triggerReason: Deauthorized}
  # SuspendedEVSE may come on the way to Charging, but the queue must not end in it.
  - step: 3
    verify: "[each for each in queued if each.transactionInfo.chargingState][-1:]"
    check:
      transactionInfo.chargingState: {not: SuspendedEVSE}
  - step: 3
    absent: TransactionEvent
    where: {triggerReason: Deauthorized}
    during: "{{ timeouts.message }}"
  - step: 3
    absent: TransactionEvent
    where: {triggerReason: ChargingStateChanged, transactionInfo.chargingState: SuspendedEVSE}

post:
  # That the energy stops at 10 kWh is not judged: the scenario ends long before.
  - verify: tx.events
    some: {transactionInfo.chargingState: Charging}
  - use: StillCharging
