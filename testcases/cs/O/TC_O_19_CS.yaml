id: TC_O_19_CS
name: Set Display Message - NotSupportedMessageFormat
purpose: A station refuses a message with a format that it does not support.
source: {edition: 2025-12-03, page: 547}
use_cases: [O01]
requirements: [O01.FR.03, O02.FR.05]
certification:
  profile: core
  when: feature("UI-0") and not (feature("UI-2.1") and feature("UI-2.2") and feature("UI-2.3") and feature("UI-2.4"))

before:
  - when: not display_lacks("format")
    give_up: No format is known that the station lacks. Declare the features UI-2.1 to UI-2.4 under [features].
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(format=display_lacks('format')[0]) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: NotSupportedMessageFormat

post:
  - send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
    requirement: O04.FR.02
