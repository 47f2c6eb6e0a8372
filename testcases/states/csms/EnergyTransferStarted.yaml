state: EnergyTransferStarted
purpose: The played station is charging an EV.
source: {edition: 2025-12-03, page: 906}
params:
  token: "{{ values.valid_idtoken }}"

before:
  - use: Authorized
    with: {token: "{{ token }}"}
    unless_reached: true

main:
  - when: not reached("EVConnectedPreSession")
    steps:
      - step: 1-2
        report_status: {is: Occupied}
      - step: 3-4
        send: TransactionEvent
        with:
          eventType: Updated
          triggerReason: CablePluggedIn
          evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
          transactionInfo: {chargingState: EVConnected}
      - reached: EVConnectedPreSession
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: Charging}
