id: TC_O_22_CS
name: Set Display Message - Multiple In front priority
purpose: A station shows two InFront messages in turn.
source: {edition: 2025-12-03, page: 550}
use_cases: [O01]
requirements: [O01.FR.14]
certification:
  profile: core
  when: feature("UI-0") and feature("UI-1.2")

before:
  - use: DisplayCleared

main:
  - let:
      first: "{{ display_message(priority='InFront') }}"
      second: "{{ display_message(' 2', priority='InFront') }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ first }}"}
    check:
      status: Accepted
  - step: 3-4
    send: SetDisplayMessage
    with: {message: "{{ second }}"}
    check:
      status: Accepted
  - let: {request_id: "{{ new_id() }}"}
  - step: 5-6
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ first.id }}"]}
    check:
      status: Accepted
  - step: 7-8
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ first }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 9-10
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ second.id }}"]}
    check:
      status: Accepted
  - step: 11-12
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ second }}"}
  - step: 12
    use: MessageShown
    with: {info: "{{ first }}"}
  - step: 12
    use: MessageShown
    with: {info: "{{ second }}"}
