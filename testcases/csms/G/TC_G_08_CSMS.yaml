id: TC_G_08_CSMS
name: Change Availability Connector - Inoperative to operative
purpose: A CSMS puts a connector back into service.
source: {edition: 2025-12-03, page: 732}
use_cases: [G03]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: connector}

main:
  - request: ChangeAvailability
    with:
      operationalStatus: Operative
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Operative
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: "{{ connector.connector_id }}"
    reply: {status: Accepted}
  - step: 3-4
    report_status: {is: Available}
