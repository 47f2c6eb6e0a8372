id: TC_E_35_CS
name: Stop transaction options - PowerPathClosed - Remote stop
purpose: With the stop point PowerPathClosed, a remote stop ends the transaction.
source: {edition: 2025-12-03, page: 194}
use_cases: [E06(S5)]
requirements: [E06.FR.06, E06.FR.15]
certification:
  profile: core
  when: feature("C-10.3") and (feature("C-52") or not feature("C-10.2"))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "PowerPathClosed")
      says: TxStopPoint supports PowerPathClosed
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("Authorized")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: PowerPathClosed}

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
    until: message.eventType == "Ended"
    save: events
  - step: 3
    verify: events
    some: {triggerReason: RemoteStop}
  - step: 3
    verify: events[-1]
    check:
      eventType: Ended
      transactionInfo.stoppedReason: Remote

post:
  - use: StillStopped
