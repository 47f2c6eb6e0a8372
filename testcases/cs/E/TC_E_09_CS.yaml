id: TC_E_09_CS
name: Start transaction options - EVConnected
purpose: With the start point EVConnected, the cable starts the transaction.
source: {edition: 2025-12-03, page: 175}
use_cases: [E01(S2)]
requirements: [E01.FR.02, E01.FR.07, E01.FR.10, E01.FR.15, E01.FR.16]
certification:
  profile: core
  when: (feature("C-09.1") and (feature("C-51") or not feature("C-09.6"))) and not feature("AQ-2")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "EVConnected")
      says: TxStartPoint supports EVConnected
    - that: writable("TxCtrlr.TxStartPoint") or not starts_at("ParkingBayOccupancy")
      says: TxStartPoint can be without an earlier start point

configure:
  TxCtrlr.TxStartPoint: {contains: EVConnected}

before:
  - use: ParkingBayOccupied

main:
  - {step: 1, use: EVConnectedPreSession}
  - {step: 2, use: Authorized}
  - {step: 3, use: EnergyTransferStarted}

post:
  - use: StillCharging
