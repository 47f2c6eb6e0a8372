state: EnergyTransferSuspended
purpose: The EV is connected, and has stopped drawing power.
source: {edition: 2023-06-30, page: 308}

before:
  - use: EnergyTransferStarted
    unless_reached: true

main:
  - wait: "{{ values.transaction_duration }}"
  - manual: suspend_ev
  - step: 1-2
    when: tx.ongoing
    expect: TransactionEvent
    check:
      eventType: {one_of: [Updated, Ended]}
      triggerReason: {is: ChargingStateChanged, when: message.transactionInfo.chargingState == "SuspendedEV"}
      transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEV]}
      transactionInfo.stoppedReason: {is: StoppedByEV, when: message.eventType == "Ended"}
