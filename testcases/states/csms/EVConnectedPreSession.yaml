state: EVConnectedPreSession
purpose: An EV is plugged in at the played station.
source: {edition: 2025-12-03, page: 904}
params:
  meter_value: null

main:
  - step: 1-2
    report_status: {is: Occupied}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: "{{ 'Updated' if tx.ongoing else 'Started' }}"
      triggerReason: CablePluggedIn
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
      meterValue: "{{ meter_value }}"
      transactionInfo: {chargingState: EVConnected}
