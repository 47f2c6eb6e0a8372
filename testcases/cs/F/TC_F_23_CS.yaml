id: TC_F_23_CS
name: Trigger message - StatusNotification - Specific EVSE - Available
purpose: Asked for the status of a free connector, a station reports Available.
source: {edition: 2025-12-03, page: 251}
use_cases: [F06]
requirements: [F06.FR.02, F06.FR.04, F06.FR.05, F06.FR.10]
certification:
  profile: core
  when: feature("C-29.5")
prerequisites:
  applies:
    - that: feature("C-29.5")
      says: StatusNotification can be triggered

main:
  - step: 1-2
    send: TriggerMessage
    with:
      requestedMessage: StatusNotification
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Available}
    after_answer: true
