id: TC_G_07_CSMS
name: Change Availability Connector - Operative to inoperative
purpose: A CSMS takes a connector out of service.
source: {edition: 2025-12-03, page: 731}
use_cases: [G03]
certification: {profile: core}

main:
  - request: ChangeAvailability
    with:
      operationalStatus: Inoperative
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Inoperative
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: "{{ connector.connector_id }}"
    reply: {status: Accepted}
  - step: 3-4
    report_status: {is: Unavailable}
