id: TC_O_24_CS
name: Set Display Message - Second Alwaysfront priority
purpose: A second AlwaysFront message replaces the first.
source: {edition: 2025-12-03, page: 552, errata: ["2026-04"]}
use_cases: [O01]
requirements: [O01.FR.16]
certification:
  profile: core
  when: feature("UI-0") and feature("UI-1.1")

before:
  - use: DisplayCleared

main:
  - let:
      first: "{{ display_message(priority='AlwaysFront') }}"
      second: "{{ display_message(' 2', priority='AlwaysFront') }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ first }}"}
    check:
      status: Accepted
  - step: 3-4
    send: SetDisplayMessage
    with: {message: "{{ second }}"}
    check:
      status: Accepted
  - step: 5-6
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ first.id }}"]}
    check:
      status: Unknown
  - let: {request_id: "{{ new_id() }}"}
  - step: 7-8
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ second.id }}"]}
    check:
      status: Accepted
  - step: 9-10
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ second }}"}
  - step: 10
    use: MessageNotShown
    with: {info: "{{ first }}"}
  - step: 10
    use: MessageShown
    with: {info: "{{ second }}"}
