id: TC_E_15_CSMS
name: Stop transaction options - StopAuthorized - Local
purpose: A CSMS takes a transaction that ends with a local stop.
source: {edition: 2025-12-03, page: 689}
use_cases: [E06]
requirements: [E06.FR.03]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: StopAuthorized
      transactionInfo: {stoppedReason: Local}
