id: TC_C_26_CS
name: Offline Authorization - Unknown Id
purpose: An unknown token starts a transaction offline, and its energy is suspended when the CSMS refuses it.
source: {edition: 2025-12-03, page: 150, errata: [2026-04]}
use_cases: [C15, C13]
requirements: [C15.FR.02, C15.FR.06, C15.FR.08, C13.FR.04]
certification:
  profile: core
  when: >-
    feature("C-02") and (feature("C-30") or feature("C-31") or feature("C-32") or feature("C-33") or feature("C-34"))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: writable}
  AuthCtrlr.OfflineTxForUnknownIdEnabled: true
  AuthCtrlr.LocalAuthorizeOffline: true
  TxCtrlr.MaxEnergyOnInvalidId: {value: 0, if: implemented}
  TxCtrlr.StopTxOnInvalidId: false

before:
  - use: CacheCleared
  - answer: TransactionEvent
    where: {idToken: present}
    reply: {idTokenInfo: {status: Invalid}}
  - use: StartOfflineTransaction

main:
  - step: 1
    expect_status: {is: Occupied}
  - step: 3-4
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 3
    verify: queued
    some: {transactionInfo.chargingState: Charging}
  - {step: 5-6, use: EnergyTransferWithheld}
  - answer: TransactionEvent
    where: {idToken: present}
    reply: {idTokenInfo: {status: Accepted}}
  # The stop point EnergyTransfer has ended the transaction already.
  - when: tx.ongoing or not stops_at("EnergyTransfer")
    steps:
      - {step: 7, use: StopAuthorized, with: {how: local}}
      - {step: 8, use: EVConnectedPostSession}
      - {step: 9, use: EVDisconnected}
