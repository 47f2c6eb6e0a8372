id: TC_O_19_CSMS
name: Set Display Message - NotSupportedMessageFormat
purpose: A CSMS copes with a display that lacks the message's format.
source: {edition: 2025-12-03, page: 894}
use_cases: [O01]
certification:
  profile: core
  when: feature("UI-0")

main:
  # Part 6 validates only that there is an id, as the schema does.
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ new_id() }}"
        priority: "{{ values.played_message_priority }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    reply: {status: NotSupportedMessageFormat}
