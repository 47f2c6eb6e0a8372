state: DisplayMessageSet
purpose: The CSMS has put a message on the played station's display. `asked` is its request.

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
      message.state: "{{ values.played_message_state }}"
    reply: {status: Accepted}
    save: asked
