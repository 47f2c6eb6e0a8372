state: EnergyTransferWithheld
purpose: The CSMS has refused the token, and the station suspends the energy without deauthorizing (C15.FR.06).

main:
  - step: 1-2
    when: tx.charging_state != "SuspendedEVSE"
    expect: TransactionEvent
    # The EV may still have been on its way to Charging.
    until: message.transactionInfo.chargingState not in ["Charging", "SuspendedEV"] or message.eventType == "Ended"
    save: events
  - step: 1
    when: events
    verify: events[-1]
    check:
      eventType: {is: Updated, when: not stops_at("EnergyTransfer")}
      triggerReason: {is: ChargingStateChanged, when: not stops_at("EnergyTransfer")}
      transactionInfo.chargingState:
        one_of: "{{ ['SuspendedEVSE'] + (['EVConnected'] if stops_at('EnergyTransfer') else []) }}"
  # It follows the refusal, so it cannot be one of the queue.
  - step: 1
    when: '"Charging" in tx.events.transactionInfo.chargingState and tx.charging_state != "Charging"'
    verify: "[each for each in tx.events if each.transactionInfo.chargingState][-1:]"
    check:
      offline: false
  # A queue that ends in SuspendedEVSE leaves no change to report, and only this to judge.
  - {step: 1, use: StillStopped}
