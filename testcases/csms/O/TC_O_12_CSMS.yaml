id: TC_O_12_CSMS
name: Set Display Message - Replace DisplayMessage
purpose: A CSMS replaces a display message, by using its id again.
source: {edition: 2025-12-03, page: 889}
use_cases: [O06]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayMessageSet
    save: shown

main:
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ shown.asked.message.id }}"
        priority: "{{ values.played_message_priority }}"
        message: {format: "{{ values.played_message_format }}", content: Replaced}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.id: "{{ shown.asked.message.id }}"
      message.priority: "{{ values.played_message_priority }}"
    reply: {status: Accepted}
