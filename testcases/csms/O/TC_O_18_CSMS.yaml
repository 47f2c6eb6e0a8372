id: TC_O_18_CSMS
name: Set Display Message - NotSupportedState
purpose: A CSMS copes with a display that lacks the message's state.
source: {edition: 2025-12-03, page: 893}
use_cases: [O01]
certification:
  profile: core
  when: feature("UI-0")

main:
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ new_id() }}"
        priority: "{{ values.played_message_priority }}"
        state: "{{ values.played_message_state }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.state: "{{ values.played_message_state }}"
    reply: {status: NotSupportedState}
