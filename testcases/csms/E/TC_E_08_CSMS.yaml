id: TC_E_08_CSMS
name: Stop transaction options - EnergyTransfer stopped - StopAuthorized
purpose: A CSMS takes a transaction that ends when energy stops after a local stop.
source: {edition: 2025-12-03, page: 698}
use_cases: [E06]
requirements: [E06.FR.07]
certification: {profile: core}

before:
  - use: StopAuthorized

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: EVConnected, stoppedReason: Local}
