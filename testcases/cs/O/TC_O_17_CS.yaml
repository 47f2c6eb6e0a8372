id: TC_O_17_CS
name: Set Display Message - NotSupportedPriority
purpose: A station refuses a message with a priority that it does not support.
source: {edition: 2025-12-03, page: 545}
use_cases: [O01]
requirements: [O01.FR.01, O02.FR.03]
certification:
  profile: core
  when: feature("UI-0") and not (feature("UI-1.1") and feature("UI-1.2") and feature("UI-1.3"))

before:
  - when: not display_lacks("priority")
    give_up: No priority is known that the station lacks. Declare the features UI-1.1 to UI-1.3 under [features].
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(priority=display_lacks('priority')[0]) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: NotSupportedPriority

post:
  - send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
    requirement: O04.FR.02
