state: SetDisplayMessage
purpose: The station has one display message, which is `info`.
source: {edition: 2025-12-03, page: 581}
params:
  state: null

before:
  - use: DisplayCleared

main:
  - let: {info: "{{ display_message(state=state) }}"}
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
