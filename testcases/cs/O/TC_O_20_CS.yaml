id: TC_O_20_CS
name: Set Display Message - Persistent over reboot
purpose: A display message outlasts a reboot.
source: {edition: 2025-12-03, page: 548}
use_cases: [O01]
requirements: [O01.FR.10]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message() }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 3
    use: Booted
    with: {by: reset}
  - let: {request_id: "{{ new_id() }}"}
  - step: 4-5
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
    check:
      status: Accepted
  - step: 6-7
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ info }}"}
