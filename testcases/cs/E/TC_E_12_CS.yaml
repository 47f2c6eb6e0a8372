id: TC_E_12_CS
name: Start transaction options - ParkingBayOccupied
purpose: With the start point ParkingBayOccupancy, the arrival of the EV starts the transaction.
source: {edition: 2025-12-03, page: 180}
use_cases: [E01(S1)]
requirements: [E01.FR.01, E01.FR.07, E01.FR.10, E01.FR.15, E01.FR.16]
certification:
  profile: core
  when: feature("C-09.6")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "ParkingBayOccupancy")
      says: TxStartPoint supports ParkingBayOccupancy

configure:
  TxCtrlr.TxStartPoint: {contains: ParkingBayOccupancy}

main:
  - {step: 1, use: ParkingBayOccupied}
  - step: 1
    verify: tx.last
    check:
      eventType: Started
  - {step: 2, use: Authorized}
  - {step: 3, use: EVConnectedPreSession}
  - {step: 4, use: EnergyTransferStarted}

post:
  - use: StillCharging
