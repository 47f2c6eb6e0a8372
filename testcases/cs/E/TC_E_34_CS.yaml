id: TC_E_34_CS
name: Check Transaction status - Without transactionId - without message in queue
purpose: Asked about no transaction in particular, an idle station says only that nothing is queued.
source: {edition: 2025-12-03, page: 220}
use_cases: [E14]
requirements: [E14.FR.06, E14.FR.08]
certification: {profile: core}

main:
  - step: 1-2
    send: GetTransactionStatus
    check:
      ongoingIndicator: absent
      messagesInQueue: false
