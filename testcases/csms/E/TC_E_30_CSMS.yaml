id: TC_E_30_CSMS
name: Check Transaction status - Transaction with id ongoing - without message in queue
purpose: A CSMS asks after a running transaction that has nothing queued.
source: {edition: 2025-12-03, page: 705}
use_cases: [E14]
requirements: [E14.FR.02, E14.FR.05]
certification:
  profile: core
  when: feature("C-16")

before:
  - use: EnergyTransferStarted

main:
  - request: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
  - step: 1-2
    expect: GetTransactionStatus
    where: {transactionId: present}
    check:
      transactionId: "{{ tx.id }}"
    reply: {ongoingIndicator: true, messagesInQueue: false}
