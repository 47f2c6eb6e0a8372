id: TC_E_31_CSMS
name: Check Transaction status - Transaction with id ended - with message in queue
purpose: A CSMS asks after a transaction that ended offline, and takes its events out of order.
source: {edition: 2025-12-03, page: 706}
use_cases: [E14]
requirements: [E14.FR.03, E14.FR.04]
certification:
  profile: core
  when: feature("C-16")

before:
  - use: EnergyTransferStarted

main:
  - let: {last: "{{ tx.last.seqNo }}"}
  - step: 1
    link: drop
  - let: {gone: "{{ now() }}"}
  - step: 2
    wait: "{{ values.transaction_duration }}"
  # The CSMS may ask by itself, before its operator is asked, and also after other transactions.
  - answer: GetTransactionStatus
    where: {transactionId: absent}
    reply: {messagesInQueue: true}
  - answer: GetTransactionStatus
    where: {transactionId: "{{ tx.id }}"}
    reply: {ongoingIndicator: false, messagesInQueue: true}
  - step: 2
    use: Connected
  - step: 3-4
    send: StatusNotification
    with: {connectorStatus: Available}
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: EVCommunicationLost
      offline: true
      seqNo: "{{ last + 3 }}"
      timestamp: "{{ gone + values.transaction_duration * 0.75 }}"
      transactionInfo: {transactionId: "{{ tx.id }}", chargingState: Idle, stoppedReason: EVDisconnected}
  - request: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
  # Part 6 lists this validation under step 5.
  - step: 7-8
    expect: GetTransactionStatus
    since: 1
    where: {transactionId: "{{ tx.id }}"}
  - answer: GetTransactionStatus
  - step: 9-10
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: StopAuthorized
      offline: true
      seqNo: "{{ last + 1 }}"
      timestamp: "{{ gone + values.transaction_duration * 0.25 }}"
      transactionInfo: {transactionId: "{{ tx.id }}"}
  - step: 11-12
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      offline: true
      seqNo: "{{ last + 2 }}"
      timestamp: "{{ gone + values.transaction_duration * 0.5 }}"
      transactionInfo: {transactionId: "{{ tx.id }}", chargingState: EVConnected}
