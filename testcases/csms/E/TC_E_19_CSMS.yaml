id: TC_E_19_CSMS
name: Stop transaction options - ParkingBayUnoccupied
purpose: A CSMS takes a transaction that ends when the EV leaves the parking bay.
source: {edition: 2025-12-03, page: 702}
use_cases: [E06]
requirements: [E06.FR.01]
certification: {profile: core}

before:
  # The state would end the transaction, which step 1 is to do.
  - use: EVDisconnected
    with: {ends: false}

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: EVDeparted
      transactionInfo: {stoppedReason: Local}
