id: TC_O_01_CS
name: Set Display Message - Success
purpose: A station shows a message, and reports it as it was set.
source: {edition: 2025-12-03, page: 528}
use_cases: [O01]
requirements: [O01.FR.12]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message() }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageShown
    with: {info: "{{ info }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 3-4
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
    check:
      status: Accepted
  - step: 5-6
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ info }}"}
