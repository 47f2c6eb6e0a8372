state: EnergyTransferStarted
purpose: A transaction is running, and energy flows.
source: {edition: 2025-12-03, page: 593}
leaves: [EVDisconnected, EnergyTransferSuspended]

before:
  - use: Authorized
    unless_reached: true

main:
  - use: EVConnectedPreSession
    unless_reached: true
  - step: 1-2
    when: starts_at("DataSigned") and not tx.ongoing
    expect: TransactionEvent
    check:
      eventType: Started
      triggerReason: SignedDataReceived
  # Steps 3-4 are the optional SuspendedEVSE. Part 2 has every change of state reported, so SuspendedEV may come too.
  - step: 5-6
    when: not tx.ongoing or tx.charging_state != "Charging"
    expect: TransactionEvent
    until: >-
      message.transactionInfo.chargingState not in ["SuspendedEVSE", "SuspendedEV"] or message.eventType == "Ended"
    check:
      eventType: "{{ 'Updated' if tx.ongoing else 'Started' }}"
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: {one_of: [Charging, SuspendedEVSE, SuspendedEV]}
