id: TC_O_17_CSMS
name: Set Display Message - NotSupportedPriority
purpose: A CSMS copes with a display that lacks the message's priority.
source: {edition: 2025-12-03, page: 892}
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
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.priority: "{{ values.played_message_priority }}"
    reply: {status: NotSupportedPriority}
