state: EVConnectedPostSession
purpose: Energy has stopped, the EV is still connected, and charging needs a new authorization.
source: {edition: 2025-12-03, page: 598}

before:
  - use: StopAuthorized
    unless_reached: true

main:
  # StopAuthorized may have taken this event already.
  - step: 1-2
    when: tx.ongoing and tx.charging_state != "EVConnected"
    expect: TransactionEvent
    check:
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: EVConnected
  # Steps 3-4 are for the stop point DataSigned, which Part 2 no longer has.
