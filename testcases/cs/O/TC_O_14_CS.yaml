id: TC_O_14_CS
name: Set Display Message - Remove message after EndTime
purpose: A station removes a message at its end time.
source: {edition: 2025-12-03, page: 543}
use_cases: [O01]
requirements: [O01.FR.07]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      ends: "{{ now() + values.display_time_offset }}"
      info: "{{ display_message(endDateTime=ends) }}"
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
    use: MessageShown
    with: {info: "{{ info }}", by: "{{ ends }}"}
  - wait: "{{ ends - now() + timeouts.tolerance }}"
  - step: 6
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - step: 7-8
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
