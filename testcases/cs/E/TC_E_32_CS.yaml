id: TC_E_32_CS
name: Check Transaction status - Transaction with id ended - without message in queue
purpose: Asked about a transaction that has ended and was delivered, a station says that it is over and has nothing queued.
source: {edition: 2025-12-03, page: 217}
use_cases: [E14]
requirements: [E14.FR.03, E14.FR.05]
certification: {profile: core}

before:
  - use: EnergyTransferStarted
  - use: ParkingBayUnoccupied

main:
  - step: 1-2
    send: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
    check:
      ongoingIndicator: false
      messagesInQueue: false
