id: TC_E_34_CSMS
name: Check Transaction status - Without transactionId - without message in queue
purpose: A CSMS asks whether anything is queued, while nothing is.
source: {edition: 2025-12-03, page: 709}
use_cases: [E14]
requirements: [E14.FR.06, E14.FR.08]
certification:
  profile: core
  when: feature("C-16")

main:
  - request: GetTransactionStatus
  - step: 1-2
    expect: GetTransactionStatus
    where: {transactionId: absent}
    reply: {messagesInQueue: false}
