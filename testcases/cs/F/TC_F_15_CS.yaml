id: TC_F_15_CS
name: Trigger message - LogStatusNotification - Idle
purpose: Asked for its log status while it uploads nothing, a station says Idle.
source: {edition: 2025-12-03, page: 244}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.10, F06.FR.15]
certification:
  profile: core
  when: feature("C-29.3")
prerequisites:
  applies:
    - that: feature("C-29.3")
      says: LogStatusNotification can be triggered

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: LogStatusNotification}
    check:
      status: Accepted
  - step: 3-4
    expect: LogStatusNotification
    after_answer: true
    check:
      status: Idle
