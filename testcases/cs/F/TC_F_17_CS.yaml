id: TC_F_17_CS
name: Trigger message - FirmwareStatusNotification - Specific EVSE not relevant
purpose: A station ignores an EVSE in a trigger for its firmware status, and still reports that status.
source: {edition: 2025-12-03, page: 246}
use_cases: [F06]
requirements: [F06.FR.03, F06.FR.04, F06.FR.05, F06.FR.10]
certification:
  profile: core
  when: feature("C-29.4")
prerequisites:
  applies:
    - that: feature("C-29.4")
      says: FirmwareStatusNotification can be triggered

main:
  - step: 1-2
    send: TriggerMessage
    with:
      requestedMessage: FirmwareStatusNotification
      evse: {id: "{{ connector.evse_id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: FirmwareStatusNotification
    after_answer: true
    check:
      status: Idle
