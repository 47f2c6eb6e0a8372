state: EnergyTransferSuspended
purpose: The EV is connected, and has stopped drawing power.
source: {edition: 2025-12-03, page: 595}

before:
  - use: EnergyTransferStarted
    unless_reached: true

main:
  - wait: "{{ values.transaction_duration }}"
  - manual: suspend_ev
  - let: {must_end: "{{ stops_at('EnergyTransfer') }}"}
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: "{{ 'Ended' if must_end else 'Updated' }}"
      triggerReason:
        is: ChargingStateChanged
        when: not must_end or message.transactionInfo.chargingState == "SuspendedEV"
      transactionInfo.chargingState: {one_of: "{{ ['SuspendedEV'] + (['EVConnected'] if must_end else []) }}"}
      transactionInfo.stoppedReason: {is: StoppedByEV, when: must_end}
