id: TC_E_22_CSMS
name: Stop transaction options - EnergyTransfer stopped - SuspendedEV
purpose: A CSMS takes a transaction that ends when the EV stops drawing power.
source: {edition: 2025-12-03, page: 701}
use_cases: [E06]
requirements: [E06.FR.07]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: SuspendedEV, stoppedReason: StoppedByEV}
