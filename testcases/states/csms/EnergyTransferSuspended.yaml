state: EnergyTransferSuspended
purpose: The EV has stopped drawing power.
source: {edition: 2025-12-03, page: 907}

before:
  - use: EnergyTransferStarted
    unless_reached: true

main:
  - wait: "{{ values.transaction_duration }}"
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: SuspendedEV}
