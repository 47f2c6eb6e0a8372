state: EnergyTransferStarted
purpose: A transaction is running, and energy flows.
source: {edition: 2023-06-30, page: 306}
leaves: [EVDisconnected, EnergyTransferSuspended]

before:
  - use: Authorized
    unless_reached: true

main:
  - when: not reached("EVConnectedPreSession")
    steps:
      - manual: plug_in
      # Part 6, 2.1
      - upcoming: TransactionEvent
        check:
          evse.id: "{{ connector.evse_id }}"
          evse.connectorId: "{{ connector.connector_id }}"
      - step: 1-2
        expect_status: {is: Occupied}
      - step: 3-4
        when: starts_at("EVConnected") or tx.ongoing
        expect: TransactionEvent
        check:
          triggerReason: CablePluggedIn
          transactionInfo.chargingState: EVConnected
      # EVConnectedPreSession lets the cable be what closes the power path.
      - step: 3-4
        when: starts_at("PowerPathClosed") and not tx.ongoing
        optional: true
        expect: TransactionEvent
        where:
          transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEVSE, Charging]}
          triggerReason: {one_of: [CablePluggedIn, RemoteStart]}
      - reached: EVConnectedPreSession
  - step: 5-6
    when: starts_at("DataSigned") and not tx.ongoing
    expect: TransactionEvent
    check:
      triggerReason: SignedDataReceived
  - step: 7-8
    when: starts_at("PowerPathClosed") and not tx.ongoing
    expect: TransactionEvent
    check:
      triggerReason: ChargingStateChanged
      # Part 6 names only SuspendedEVSE here; for the same event in EVConnectedPreSession it also allows Charging.
      transactionInfo.chargingState: {one_of: [SuspendedEVSE, Charging]}
  - step: 9-10
    when: not tx.ongoing or tx.charging_state != "Charging"
    expect: TransactionEvent
    # Part 2 has every change of state reported, so a suspended one may come before Charging.
    until: message.transactionInfo.chargingState not in ["SuspendedEVSE", "SuspendedEV"]
    check:
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: {one_of: [Charging, SuspendedEVSE, SuspendedEV]}
