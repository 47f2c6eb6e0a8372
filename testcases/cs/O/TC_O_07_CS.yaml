id: TC_O_07_CS
name: Get a Specific Display Message - Id
purpose: A station reports the display message with an id.
source: {edition: 2025-12-03, page: 535}
use_cases: [O04]
requirements: [O04.FR.01, O04.FR.03, O04.FR.04, O04.FR.05, O04.FR.06]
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
    with: {requestId: "{{ request_id }}", id: ["{{ set.info.id }}"]}
    check:
      status: Accepted
  - step: 3-4
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ set.info }}"}
