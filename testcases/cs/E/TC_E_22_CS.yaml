id: TC_E_22_CS
name: Stop transaction options - EnergyTransfer stopped - SuspendedEV
purpose: With the stop point EnergyTransfer, an EV that stops drawing power ends the transaction.
source: {edition: 2025-12-03, page: 197}
use_cases: [E06(S6)]
requirements: [E06.FR.07, E06.FR.15]
certification:
  profile: core
  when: feature("C-10.4")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "EnergyTransfer")
      says: TxStopPoint supports EnergyTransfer

configure:
  TxCtrlr.TxStopPoint: {contains: EnergyTransfer}

before:
  - use: EnergyTransferStarted

main:
  - manual: suspend_ev
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: EVConnected
      transactionInfo.stoppedReason: StoppedByEV

post:
  - use: StillStopped
