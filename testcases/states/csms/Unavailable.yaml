state: Unavailable
purpose: The CSMS has made an EVSE, a connector or the whole station inoperative.
source: {edition: 2025-12-03, page: 903}
params:
  level: evse  # or connector, or station

main:
  - let:
      evse_id: "{{ null if level == 'station' else connector.evse_id }}"
      connector_id: "{{ connector.connector_id if level == 'connector' else null }}"
  - request: ChangeAvailability
    with:
      operationalStatus: Inoperative
      evse: "{{ {'id': evse_id, 'connectorId': connector_id} if evse_id else null }}"
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Inoperative
      evse: {present: false, when: level == 'station'}
      evse.id: {is: "{{ evse_id }}", when: level != 'station'}
      evse.connectorId:
        - {present: false, when: level == 'evse'}
        - {is: "{{ connector_id }}", when: level == 'connector'}
    reply: {status: Accepted}
  - step: 3-4
    report_status:
      of: >-
        {{ [each for each in connectors
            if evse_id in [null, each.evse_id] and connector_id in [null, each.connector_id]] }}
      is: Unavailable
