id: TC_ACME_01_CS
name: A remote stop names its transaction
purpose: After a remote stop, the station reports the stop for the transaction that was running.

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
      transactionInfo.transactionId: "{{ tx.id }}"
      transactionInfo.stoppedReason: Remote
