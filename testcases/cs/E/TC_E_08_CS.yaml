id: TC_E_08_CS
name: Stop transaction options - EnergyTransfer stopped - StopAuthorized
purpose: With the stop point EnergyTransfer, an authorized stop ends the transaction.
source: {edition: 2025-12-03, page: 196}
use_cases: [E06(S6)]
requirements: [E06.FR.07, E06.FR.15]
certification:
  profile: core
  when: feature("C-10.4") and (feature("C-52") or not (feature("C-10.2") or feature("C-10.3")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "EnergyTransfer")
      says: TxStopPoint supports EnergyTransfer
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("Authorized", "PowerPathClosed")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: EnergyTransfer}

before:
  - use: EnergyTransferStarted

main:
  - {step: 1, use: StopAuthorized}

post:
  - use: StillStopped
