id: TC_O_10_CS
name: Set Display Message - Specific transaction - UnknownTransaction
purpose: A station refuses a message for a transaction that it does not know.
source: {edition: 2025-12-03, page: 538}
use_cases: [O02]
requirements: [O02.FR.01]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(transactionId='unknown-' + text(new_id())) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: UnknownTransaction

post:
  - send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
    requirement: O04.FR.02
