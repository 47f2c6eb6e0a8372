id: TC_E_16_CS
name: Stop transaction options - Deauthorized - Invalid idToken
purpose: A transaction that started offline ends when the CSMS turns out to refuse its token.
source: {edition: 2025-12-03, page: 181}
use_cases: [E06(S3)]
requirements: [E06.FR.04, E06.FR.15, C15.FR.04]
certification:
  profile: core
  when: (feature("C-10.2") or feature("C-10.3")) and feature("C-01") and not feature("C-35")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "Authorized") or supports("TxCtrlr.TxStopPoint", "PowerPathClosed")
      says: TxStopPoint supports Authorized or PowerPathClosed
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "DataSigned")
      says: TxStopPoint can be without an earlier stop point
    - that: feature("C-01")
      says: the station can authorize while offline
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  TxCtrlr.TxStopPoint: {contains: [PowerPathClosed, Authorized]}
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: true, if: writable}
  TxCtrlr.StopTxOnInvalidId: true

before:
  - use: IdTokenKnownOffline
  - answer: TransactionEvent
    where: {idToken: present}
    reply: {idTokenInfo: {status: Invalid}}
  - use: StartOfflineTransaction

main:
  - step: 1-2
    expect: TransactionEvent
    queue: true
    check:
      offline: true
  - step: 3-4
    expect: TransactionEvent
    until: message.triggerReason == "Deauthorized" or message.eventType == "Ended"
    save: events
  - step: 3
    verify: events[-1]
    check:
      eventType: Ended
      triggerReason: Deauthorized
      transactionInfo.stoppedReason: DeAuthorized

post:
  - use: StillStopped
