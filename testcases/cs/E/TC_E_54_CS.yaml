id: TC_E_54_CS
name: Stop transaction options - EVDisconnected - EV side (not able to charge IEC 61851-1 EV)
purpose: With the stop point EVConnected, pulling the cable from an EV with high-level communication ends the transaction.
source: {edition: 2025-12-03, page: 200}
use_cases: [E06(S2), E10]
requirements: [E06.FR.02, E06.FR.15]
certification:
  profile: core
  when: >-
    feature("C-10.1") and (not (not feature("C-52") and (feature("C-10.2") or feature("C-10.3") or
    feature("C-10.4")))) and (feature("HFS-4") or feature("ISO") or feature("WIRELESS")) and not feature("MODE-1-2")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "EVConnected")
      says: TxStopPoint supports EVConnected
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "PowerPathClosed")
      says: TxStopPoint can be without an earlier stop point
    - that: >-
        supports("TxCtrlr.StopTxOnEVSideDisconnect", false) or writable("TxCtrlr.TxStopPoint") or not
        stops_at("Authorized")
      says: an EV-side disconnect need not end the transaction by way of its authorization

configure:
  TxCtrlr.TxStopPoint: {contains: EVConnected}
  TxCtrlr.StopTxOnEVSideDisconnect: {value: false, if: writable}

before:
  - use: EnergyTransferSuspended

main:
  - manual: unplug_ev_side
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
      transactionInfo.stoppedReason: {one_of: [StoppedByEV, EVDisconnected]}

post:
  - use: StillStopped
