id: TC_O_12_CS
name: Set Display Message - Replace DisplayMessage
purpose: A station replaces the display message whose id a new one has.
source: {edition: 2025-12-03, page: 540}
use_cases: [O06]
requirements: [O06.FR.01]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: SetDisplayMessage
    save: set

main:
  - let:
      info: "{{ display_message(' 2', id=set.info.id) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageShown
    with: {info: "{{ info }}"}
  - step: 2
    use: MessageNotShown
    with: {info: "{{ set.info }}"}

post:
  - requirement: O06.FR.01
    steps:
      - let: {request_id: "{{ new_id() }}"}
      - send: GetDisplayMessages
        with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
        check:
          status: Accepted
      - use: DisplayMessagesReceived
        with: {request_id: "{{ request_id }}", info: "{{ info }}"}
