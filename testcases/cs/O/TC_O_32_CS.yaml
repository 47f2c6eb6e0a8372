id: TC_O_32_CS
name: Set Display Message - Specific transaction - Second Alwaysfront priority
purpose: A second AlwaysFront message for a transaction replaces the first.
source: {edition: 2025-12-03, page: 559}
use_cases: [O02]
requirements: [O02.FR.18]
certification:
  profile: core
  when: feature("UI-0") and feature("UI-1.1")

before:
  - use: DisplayCleared
  - use: EnergyTransferStarted

main:
  - let:
      first: "{{ display_message(priority='AlwaysFront', transactionId=tx.id) }}"
      second: "{{ display_message(' 2', priority='AlwaysFront', transactionId=tx.id) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ first }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageShown
    with: {info: "{{ first }}"}
  - step: 3-4
    send: SetDisplayMessage
    with: {message: "{{ second }}"}
    check:
      status: Accepted
  - step: 4
    use: MessageNotShown
    with: {info: "{{ first }}"}
  - step: 4
    use: MessageShown
    with: {info: "{{ second }}"}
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
  - step: 11
    use: StopAuthorized
  - step: 12
    use: EVConnectedPostSession
  - step: 13
    use: EVDisconnected
  - step: 14
    use: ParkingBayUnoccupied
  - step: 14
    use: MessageNotShown
    with: {info: "{{ second }}"}
  - step: 15-16
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ second.id }}"]}
    check:
      status: Unknown
