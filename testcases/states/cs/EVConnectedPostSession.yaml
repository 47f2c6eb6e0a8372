state: EVConnectedPostSession
purpose: Energy has stopped, the EV is still connected, and charging needs a new authorization.
source: {edition: 2023-06-30, page: 311}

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
  - step: 3-4
    when: tx.ongoing and stops_at("DataSigned")
    expect: TransactionEvent
    check:
      triggerReason: SignedDataReceived
