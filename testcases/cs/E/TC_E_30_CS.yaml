id: TC_E_30_CS
name: Check Transaction status - Transaction with id ongoing - without message in queue
purpose: Asked about its running transaction, a station that is online says that it runs and has nothing queued.
source: {edition: 2025-12-03, page: 214}
use_cases: [E14]
requirements: [E14.FR.02, E14.FR.05]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
    check:
      ongoingIndicator: true
      messagesInQueue: false

post:
  - use: StillCharging
