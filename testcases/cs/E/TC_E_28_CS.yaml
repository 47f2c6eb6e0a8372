id: TC_E_28_CS
name: Check Transaction status - TransactionId unknown
purpose: Asked about a transaction that it never had, a station says that it is not running and has nothing queued.
source: {edition: 2025-12-03, page: 211}
use_cases: [E14]
requirements: [E14.FR.01]
certification: {profile: core}

main:
  - step: 1-2
    send: GetTransactionStatus
    with: {transactionId: "unknown-{{ new_id() }}"}
    check:
      ongoingIndicator: false
      messagesInQueue: false
