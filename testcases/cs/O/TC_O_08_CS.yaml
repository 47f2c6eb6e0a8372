id: TC_O_08_CS
name: Get a Specific Display Message - Priority
purpose: A station reports the display messages of a priority.
source: {edition: 2025-12-03, page: 536}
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
    with: {requestId: "{{ request_id }}", priority: "{{ set.info.priority }}"}
    check:
      status: Accepted
  - step: 3-4
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ set.info }}"}
