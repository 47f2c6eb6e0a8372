format: 1
id: TC_ACME_01_CS
name: A stored script
purpose: Uses the common kinds of step as format 1 spells them.
source: {edition: 2023-06-30, page: 1}
requirements: [F03.FR.01]

configure:
  TxCtrlr.TxStopPoint: {contains: EVConnected}
  OCPPCommCtrlr.OfflineThreshold: "{{ values.offline_threshold }}"

before:
  - use: EnergyTransferStarted

main:
  - let: {running: "{{ tx.id }}"}
  - step: 1-2
    send: GetTransactionStatus
    with: {transactionId: "{{ running }}"}
    check: {ongoingIndicator: true}
  - manual: present_token
  - step: 3-4
    expect: TransactionEvent
    where: {triggerReason: StopAuthorized}
    check:
      transactionInfo.transactionId: "{{ running }}"
      timestamp: present
