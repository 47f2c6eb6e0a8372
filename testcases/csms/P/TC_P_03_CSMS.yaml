id: TC_P_03_CSMS
name: CustomData - Receive custom data
purpose: A CSMS takes messages with custom data that it does not know.
source: {edition: 2025-12-03, page: 900}
certification: {profile: core}

main:
  - let:
      custom: {vendorId: "{{ values.played_vendor_id }}", cableTemperature: 21.5, tags: [left, outdoor]}
  - step: 1-2
    send: StatusNotification
    with: {connectorStatus: Occupied, customData: "{{ custom }}"}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: CablePluggedIn
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
      customData: "{{ custom }}"
      transactionInfo: {chargingState: EVConnected, customData: "{{ custom }}"}
