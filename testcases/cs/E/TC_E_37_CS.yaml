id: TC_E_37_CS
name: Stop transaction options - PowerPathClosed - EV side disconnect
purpose: With the stop point PowerPathClosed, pulling the cable from the EV ends the transaction.
source: {edition: 2025-12-03, page: 195}
use_cases: [E06(S5)]
requirements: [E06.FR.06, E06.FR.15]
certification:
  profile: core
  when: >-
    feature("C-10.3") and (feature("C-52") or not (feature("C-10.1") or feature("C-10.4"))) and (feature("AQ-9") or
    feature("MODE-1-2") or feature("WIRELESS"))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "PowerPathClosed")
      says: TxStopPoint supports PowerPathClosed
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "EVConnected", "DataSigned")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: PowerPathClosed}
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
