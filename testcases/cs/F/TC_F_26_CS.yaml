id: TC_F_26_CS
name: Trigger message - BootNotification - Rejected
purpose: A station that is accepted refuses to send another BootNotification.
source: {edition: 2025-12-03, page: 253}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.17]
certification:
  profile: core
  when: feature("C-29.6")
prerequisites:
  applies:
    - that: feature("C-29.6")
      says: BootNotification can be triggered

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: BootNotification}
    check:
      status: Rejected

post:
  - requirement: F06.FR.05
    absent: BootNotification
    during: "{{ timeouts.tolerance }}"
