id: TC_E_22_CSMS
name: Stop transaction options - EnergyTransfer stopped - SuspendedEV
purpose: A CSMS takes a transaction that ends when the EV stops drawing power.
source: {edition: 2023-06-30, page: 395}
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
