id: TC_E_07_CSMS
name: Stop transaction options - PowerPathClosed - Local stop
purpose: A CSMS takes a transaction that ends when a local stop opens the power path.
source: {edition: 2025-12-03, page: 697}
use_cases: [E06]
requirements: [E06.FR.06]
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
