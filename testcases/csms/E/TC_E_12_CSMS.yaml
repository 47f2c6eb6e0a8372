id: TC_E_12_CSMS
name: Start transaction options - ParkingBayOccupied
purpose: A CSMS takes a transaction that starts when the parking bay is taken.
source: {edition: 2025-12-03, page: 695}
use_cases: [E01]
requirements: [E01.FR.01]
certification: {profile: core}

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: EVDetected
