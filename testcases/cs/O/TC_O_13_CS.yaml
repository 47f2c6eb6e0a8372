id: TC_O_13_CS
name: Set Display Message - Display message at StartTime
purpose: A station shows a message from its start time on.
source: {edition: 2025-12-03, page: 541}
use_cases: [O01]
requirements: [O01.FR.06]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      starts: "{{ now() + values.display_time_offset }}"
      info: "{{ display_message(startDateTime=starts) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - let: {request_id: "{{ new_id() }}"}
  - step: 3-4
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
    check:
      status: Accepted
  - step: 5-6
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ info }}"}
  - step: 6
    use: MessageNotShown
    with: {info: "{{ info }}", by: "{{ starts }}"}
  - wait: "{{ starts - now() + timeouts.tolerance }}"
  - step: 6
    use: MessageShown
    with: {info: "{{ info }}"}
