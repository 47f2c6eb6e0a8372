state: EVConnectedPostSession
purpose: Charging has stopped, and the EV is still plugged in.
source: {edition: 2025-12-03, page: 909}

before:
  - use: StopAuthorized
    unless_reached: true

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: EVConnected}
