state: OthersUnaffected
purpose: An order to make one EVSE or connector inoperative has made no other Unavailable.
params:
  siblings: []  # the connectors of the same EVSE that the order leaves alone

main:
  - let:
      evses: "{{ [each for each in evse_ids if each != connector.evse_id] }}"
      numbers: "{{ [each.connector_id for each in siblings] }}"
  - when: evses
    steps:
      - absent: StatusNotification
        where:
          evseId: {one_of: "{{ evses }}"}
          connectorStatus: Unavailable
      - absent: NotifyEvent
        where:
          eventData:
            some:
              component.name: Connector
              component.evse.id: {one_of: "{{ evses }}"}
              actualValue: Unavailable
  - when: numbers
    steps:
      - absent: StatusNotification
        where:
          evseId: "{{ connector.evse_id }}"
          connectorId: {one_of: "{{ numbers }}"}
          connectorStatus: Unavailable
      - absent: NotifyEvent
        where:
          eventData:
            some:
              component.name: Connector
              component.evse.id: "{{ connector.evse_id }}"
              component.evse.connectorId: {one_of: "{{ numbers }}"}
              actualValue: Unavailable
