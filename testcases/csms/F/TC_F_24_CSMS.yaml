id: TC_F_24_CSMS
name: Trigger message - StatusNotification - Specific EVSE - Occupied
purpose: A CSMS can ask for the status of one occupied EVSE, and accepts the report.
source: {edition: 2025-12-03, page: 724}
use_cases: [F06]
requirements: [F06.FR.01, F06.FR.02, F06.FR.13]
certification:
  profile: core
  when: feature("C-29.5")

main:
  - step: 1-2
    report_status: {is: Occupied}
  - request: TriggerMessage
    with:
      requestedMessage: StatusNotification
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
  # Part 6 lists these validations under step 1.
  - step: 3-4
    expect: TriggerMessage
    where: {requestedMessage: StatusNotification}
    check:
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: {is: "{{ connector.connector_id }}", requirement: F06.FR.13}
    reply: {status: Accepted}
  - step: 5-6
    report_status: {is: Occupied}
