id: TC_E_01_CS
name: Start transaction options - PowerPathClosed
purpose: With the start point PowerPathClosed, the transaction starts once there are both a token and an EV.
source: {edition: 2025-12-03, page: 173}
use_cases: [E01(S5)]
requirements: [E01.FR.05, E01.FR.07, E01.FR.10, E01.FR.15, E01.FR.16]
certification:
  profile: core
  when: >-
    feature("C-09.4") and (feature("C-51") or not (feature("C-09.1") or feature("C-09.2") or feature("C-09.3") or
    feature("C-09.6")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "PowerPathClosed")
      says: TxStartPoint supports PowerPathClosed
    - that: >-
        writable("TxCtrlr.TxStartPoint") or not starts_at("ParkingBayOccupancy", "EVConnected", "Authorized",
        "DataSigned")
      says: TxStartPoint can be without an earlier start point

configure:
  TxCtrlr.TxStartPoint: {contains: PowerPathClosed}

before:
  - use: Authorized

main:
  - {step: 1, use: EVConnectedPreSession}
  - {step: 2, use: EnergyTransferStarted}

post:
  - use: StillCharging
