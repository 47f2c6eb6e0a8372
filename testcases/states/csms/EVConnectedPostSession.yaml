state: EVConnectedPostSession
purpose: Charging has stopped, and the EV is still plugged in.
source: {edition: 2023-06-30, page: 488}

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
