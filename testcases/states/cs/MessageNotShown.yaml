state: MessageNotShown
purpose: The operator does not see a message on the screen.
params:
  info: null
  by: null  # the time at which the screen is due to change

main:
  - wait: "{{ values.reaction_time }}"
  - observe: message_shown
    with: {content: "{{ info.message.content }}"}
    is: false
    by: "{{ by }}"
