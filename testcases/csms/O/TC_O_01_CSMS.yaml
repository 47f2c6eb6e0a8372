id: TC_O_01_CSMS
name: Set Display Message - Success
purpose: A CSMS puts a message on a station's display.
source: {edition: 2025-12-03, page: 878}
use_cases: [O01]
requirements: [O01.FR.04]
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
      message.priority: "{{ values.played_message_priority }}"
      message.message.format: "{{ values.played_message_format }}"
      message.state: "{{ values.played_message_state }}"
      message.transactionId: {present: false, requirement: O01.FR.04}
    reply: {status: Accepted}
