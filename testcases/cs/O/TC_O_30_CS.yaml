id: TC_O_30_CS
name: Set Display Message - Specific transaction - Multiple In front priority
purpose: A station shows two InFront messages for a transaction in turn, until that ends.
source: {edition: 2025-12-03, page: 557}
use_cases: [O02]
requirements: [O02.FR.16]
certification:
  profile: core
  when: feature("UI-0") and feature("UI-1.2")

before:
  - use: DisplayCleared
  - use: EnergyTransferStarted

main:
  - let:
      first: "{{ display_message(priority='InFront', transactionId=tx.id) }}"
      second: "{{ display_message(' 2', priority='InFront', transactionId=tx.id) }}"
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
  - step: 4
    use: MessageShown
    with: {info: "{{ first }}"}
  - step: 4
    use: MessageShown
    with: {info: "{{ second }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 5-6
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ first.id }}"]}
    check:
      status: Accepted
  - step: 7-8
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ first }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 9-10
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ second.id }}"]}
    check:
      status: Accepted
  - step: 11-12
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ second }}"}
  - step: 13
    use: StopAuthorized
  - step: 14
    use: EVConnectedPostSession
  - step: 15
    use: EVDisconnected
  - step: 16
    use: ParkingBayUnoccupied
  - step: 16
    use: MessageNotShown
    with: {info: "{{ first }}"}
  - step: 16
    use: MessageNotShown
    with: {info: "{{ second }}"}
  - step: 17-18
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ first.id }}"]}
    check:
      status: Unknown
  - step: 19-20
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ second.id }}"]}
    check:
      status: Unknown
