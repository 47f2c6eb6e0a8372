id: TC_E_07_CS
name: Stop transaction options - PowerPathClosed - Local stop
purpose: With the stop point PowerPathClosed, a local stop ends the transaction.
source: {edition: 2025-12-03, page: 193}
use_cases: [E06(S5)]
requirements: [E06.FR.06, E06.FR.15]
certification:
  profile: core
  when: >-
    feature("C-10.3") and (feature("C-52") or not feature("C-10.2")) and (feature("C-70") or feature("C-71") or
    feature("C-72") or feature("C-75"))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "PowerPathClosed")
      says: TxStopPoint supports PowerPathClosed
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("Authorized")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: PowerPathClosed}

before:
  - {use: Authorized, with: {how: local}}  # the same token is to be presented again
  - use: EnergyTransferStarted

main:
  - {step: 1, use: StopAuthorized, with: {how: local}}

post:
  - use: StillStopped
