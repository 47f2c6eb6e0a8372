id: TC_F_18_CS
name: Trigger message - FirmwareStatusNotification - Idle
purpose: Asked for its firmware status while no update runs, a station says Idle.
source: {edition: 2025-12-03, page: 247}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.10, F06.FR.16, L01.FR.25]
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
    with: {requestedMessage: FirmwareStatusNotification}
    check:
      status: Accepted
  - step: 3-4
    expect: FirmwareStatusNotification
    after_answer: true
    check:
      status: Idle
