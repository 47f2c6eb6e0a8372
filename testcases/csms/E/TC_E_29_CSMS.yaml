id: TC_E_29_CSMS
name: Check Transaction status - Transaction with id ongoing - with message in queue
purpose: A CSMS asks after a running transaction whose events are still queued.
source: {edition: 2025-12-03, page: 704}
use_cases: [E14]
requirements: [E14.FR.02, E14.FR.04]
certification:
  profile: core
  when: feature("C-16")

before:
  - use: EnergyTransferStarted

main:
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
    reply: {ongoingIndicator: true, messagesInQueue: true}
  - step: 2
    use: Connected
  - request: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
  - step: 3-4
    expect: GetTransactionStatus
    since: 1
    where: {transactionId: "{{ tx.id }}"}
  - answer: GetTransactionStatus
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: MeterValuePeriodic
      offline: true
      timestamp: "{{ gone + values.transaction_duration / 2 }}"
      meterValue: [{sampledValue: [{context: Sample.Periodic}]}]
