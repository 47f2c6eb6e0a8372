id: TC_E_21_CS
name: Stop transaction options - StopAuthorized - Remote
purpose: With the stop point Authorized, a remote stop ends the transaction.
source: {edition: 2025-12-03, page: 202}
use_cases: [E06(S3), F03]
requirements: [E06.FR.03, E06.FR.15, F03.FR.09]
certification:
  profile: core
  when: feature("C-10.2")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "Authorized")
      says: TxStopPoint supports Authorized
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("PowerPathClosed")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: Authorized}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: RequestStopTransaction
    with: {transactionId: "{{ tx.id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: RemoteStop
      transactionInfo.stoppedReason: Remote

post:
  - use: StillStopped
