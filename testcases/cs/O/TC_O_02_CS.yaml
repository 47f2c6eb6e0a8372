id: TC_O_02_CS
name: Get all Display Messages - Success
purpose: A station reports all its display messages.
source: {edition: 2025-12-03, page: 530}
use_cases: [O03]
requirements: [O03.FR.01, O03.FR.02, O03.FR.03, O03.FR.04, O03.FR.05]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: SetDisplayMessage
    save: set

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}"}
    check:
      status: Accepted
  - step: 3-4
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ set.info }}"}
