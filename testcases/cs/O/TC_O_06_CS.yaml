id: TC_O_06_CS
name: Set Display Message - Specific transaction - Success
purpose: A station shows a message for a transaction, and removes it when that ends.
source: {edition: 2025-12-03, page: 534}
use_cases: [O02]
requirements: [O02.FR.02, O02.FR.14]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared
  - use: EnergyTransferStarted

main:
  - let:
      info: "{{ display_message(transactionId=tx.id) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageShown
    with: {info: "{{ info }}"}
  - step: 3
    use: StopAuthorized
  - step: 4
    use: EVConnectedPostSession
  - step: 5
    use: EVDisconnected
  - step: 6
    use: ParkingBayUnoccupied
  - step: 6
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - step: 7-8
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
