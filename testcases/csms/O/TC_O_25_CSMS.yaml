id: TC_O_25_CSMS
name: Set Display Message - Send Specific state
purpose: A CSMS sets a message for one state of the station.
source: {edition: 2025-12-03, page: 895}
use_cases: [O01]

main:
  - let: {number: "{{ new_id() }}"}
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ number }}"
        priority: "{{ values.played_message_priority }}"
        state: "{{ values.played_message_state }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.id: "{{ number }}"
      message.state: "{{ values.played_message_state }}"
    reply: {status: Accepted}
