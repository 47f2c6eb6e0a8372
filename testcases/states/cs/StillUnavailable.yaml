state: StillUnavailable
purpose: No connector of an inoperative station, EVSE or connector has gone on to report Available.
params:
  level: station  # or evse, or connector

main:
  - let:
      evses: "{{ unique([each.evse_id for each in connectors_of(level)]) }}"
      numbers: "{{ unique([each.connector_id for each in connectors_of(level)]) }}"
  - absent: StatusNotification
    where:
      evseId: {one_of: "{{ evses }}"}
      connectorId: {one_of: "{{ numbers }}"}
      connectorStatus: Available
  - absent: NotifyEvent
    where:
      eventData:
        some:
          component.name: Connector
          component.evse.id: {one_of: "{{ evses }}"}
          component.evse.connectorId: {one_of: "{{ numbers }}"}
          actualValue: Available
