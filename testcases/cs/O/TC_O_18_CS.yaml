id: TC_O_18_CS
name: Set Display Message - NotSupportedState
purpose: A station refuses a message with a state that it does not support.
source: {edition: 2025-12-03, page: 546}
use_cases: [O01]
requirements: [O01.FR.02, O02.FR.04]
prerequisites:
  applies:
    - that: feature("UI-0")
      says: the station has a display for messages
    - that: display_lacks("state")
      says: SupportedStates or values.unsupported_message_state shows a state that the station lacks

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(state=display_lacks('state')[0]) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: NotSupportedState

post:
  - send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
    requirement: O04.FR.02
