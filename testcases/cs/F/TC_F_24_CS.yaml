id: TC_F_24_CS
name: Trigger message - StatusNotification - Specific EVSE - Occupied
purpose: Asked for the status of a connector with an EV, a station reports Occupied.
source: {edition: 2025-12-03, page: 252}
use_cases: [F06]
requirements: [F06.FR.02, F06.FR.04, F06.FR.05, F06.FR.10]
certification:
  profile: core
  when: feature("C-29.5")
prerequisites:
  applies:
    - that: feature("C-29.5")
      says: StatusNotification can be triggered

before:
  - use: EVConnectedPreSession
  # The plug-in may be reported on a second channel, which must not pass for the triggered status.
  - wait: "{{ timeouts.tolerance }}"

main:
  - step: 1-2
    send: TriggerMessage
    with:
      requestedMessage: StatusNotification
      evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Occupied}
    after_answer: true
