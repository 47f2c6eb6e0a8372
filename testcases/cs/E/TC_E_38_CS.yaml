id: TC_E_38_CS
name: Local start transaction - EV not ready
purpose: An EV that is connected and authorized, but not ready to charge, is reported as SuspendedEV.
source: {edition: 2025-12-03, page: 190}
use_cases: [E03]
certification:
  profile: core
  when: not feature("C-09.5") and not feature("MODE-1-2")
prerequisites:
  applies:
    - that: not starts_at("EnergyTransfer")
      says: TxStartPoint is without EnergyTransfer

before:
  - use: Authorized

main:
  - manual: ev_not_ready
  - {step: 1, use: EVConnectedPreSession}
  - step: 2-3
    expect: TransactionEvent
    # As in EnergyTransferStarted, the events of the later start points may come first.
    until: message.triggerReason != "SignedDataReceived" and message.transactionInfo.chargingState != "SuspendedEVSE"
    save: events
  - step: 2
    verify: events[-1]
    check:
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: SuspendedEV

post:
  - use: StillStopped
