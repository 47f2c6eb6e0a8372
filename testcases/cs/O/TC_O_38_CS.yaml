id: TC_O_38_CS
name: Set Display Message - State Unavailable
purpose: A message for the state Unavailable is shown only while the station is inoperative.
source: {edition: 2025-12-03, page: 568}
use_cases: [O01]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(state='Unavailable') }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - step: 3
    use: Unavailable
  - step: 3
    use: MessageShown
    with: {info: "{{ info }}"}
  - step: 4-5
    send: ChangeAvailability
    with: {operationalStatus: Operative}
    check:
      status: Accepted
  - step: 6-7
    use: AvailabilityReported
  - step: 7
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 8-9
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
    check:
      status: Accepted
  - step: 10-11
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ info }}"}
