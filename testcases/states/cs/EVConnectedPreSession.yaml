state: EVConnectedPreSession
purpose: The EV is connected.
source: {edition: 2025-12-03, page: 589}
params:
  status: Occupied  # null when the caller may hold the status up
leaves: [EVDisconnected]

before:
  - use: ParkingBayOccupied
    unless_reached: true

main:
  # An event that no step has taken by now does not count, so a transaction that started too early is caught.
  - let: {was_started: "{{ tx.ongoing }}"}
  - manual: plug_in
  # Part 6, 2.1
  - upcoming: TransactionEvent
    check:
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: "{{ connector.connector_id }}"
  - step: 1-2
    when: status
    expect_status: {is: "{{ status }}"}
  - step: 3-4
    when: tx.ongoing or starts_at("EVConnected") or (starts_at("PowerPathClosed") and reached("Authorized"))
    expect: TransactionEvent
    check:
      eventType: "{{ 'Updated' if was_started and tx.ongoing else 'Started' }}"
      triggerReason: {one_of: [CablePluggedIn, ChargingStateChanged, RemoteStart]}
      transactionInfo.chargingState:
        one_of: "{{ ['EVConnected', 'SuspendedEVSE'] + (['Charging'] if reached('Authorized') else []) }}"
