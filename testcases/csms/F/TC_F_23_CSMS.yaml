id: TC_F_23_CSMS
name: Trigger message - StatusNotification - Specific EVSE - Available
purpose: A CSMS can ask for the status of one available EVSE, and accepts the report.
source: {edition: 2025-12-03, page: 723}
use_cases: [F06]
requirements: [F06.FR.01, F06.FR.02, F06.FR.13]
certification:
  profile: core
  when: feature("C-29.5")

main:
  - request: TriggerMessage
    with:
      requestedMessage: StatusNotification
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: StatusNotification}
    check:
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: {is: "{{ connector.connector_id }}", requirement: F06.FR.13}
    reply: {status: Accepted}
  - step: 3-4
    report_status: {is: Available}
