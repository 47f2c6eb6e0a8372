id: TC_O_27_CS
name: Set Display Message - Specific transaction - Display message at StartTime
purpose: A station shows a message for a transaction from its start time on.
source: {edition: 2025-12-03, page: 554}
use_cases: [O02]
requirements: [O02.FR.06]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared
  - use: EnergyTransferStarted

main:
  # Part 6 leaves out the transactionId, without which the message would not end with the transaction.
  - let:
      starts: "{{ now() + values.display_time_offset }}"
      info: "{{ display_message(startDateTime=starts, transactionId=tx.id) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageNotShown
    with: {info: "{{ info }}", by: "{{ starts }}"}
  - wait: "{{ starts - now() + timeouts.tolerance }}"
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
