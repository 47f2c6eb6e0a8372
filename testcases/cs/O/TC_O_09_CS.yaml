id: TC_O_09_CS
name: Get a Specific Display Message - State
purpose: A station reports the display messages for a state.
source: {edition: 2025-12-03, page: 537}
use_cases: [O04]
requirements: [O04.FR.01, O04.FR.03, O04.FR.04, O04.FR.05, O04.FR.06]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: SetDisplayMessage
    with: {state: "{{ display_supports('state')[0] }}"}
    save: set

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", state: "{{ set.info.state }}"}
    check:
      status: Accepted
  - step: 3-4
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ set.info }}"}
