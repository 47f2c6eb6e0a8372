state: UnavailableAsScheduled
purpose: A connector that waits to become inoperative is Unavailable once its transaction has ended, and stays so.

main:
  - when: tx.ended and not reached("Unavailable")
    steps:
      - expect_status: {is: Unavailable}
      - reached: Unavailable
  # The EV is unplugged and the transaction goes on. Part 6 expects Available then, and G01.FR.05 Unavailable.
  - when: not tx.ended and reached("EVDisconnected")
    steps:
      - expect_status: {is: [Available, Unavailable]}
      - when: status_of(connector) == "Unavailable"
        reached: Unavailable
  # This overrules EVDisconnected (G01.FR.05).
  - when: reached("Unavailable") and reached("EVDisconnected")
    steps:
      - absent: StatusNotification
        where:
          evseId: "{{ connector.evse_id }}"
          connectorId: "{{ connector.connector_id }}"
          connectorStatus: Available
      - absent: NotifyEvent
        where:
          eventData[0].component.name: Connector
          eventData[0].component.evse.id: "{{ connector.evse_id }}"
          eventData[0].component.evse.connectorId: "{{ connector.connector_id }}"
          eventData[0].actualValue: Available
