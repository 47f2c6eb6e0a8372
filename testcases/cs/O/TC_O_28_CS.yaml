id: TC_O_28_CS
name: Set Display Message - Specific transaction - Remove message after EndTime
purpose: A station removes a message for a transaction at its end time.
source: {edition: 2025-12-03, page: 556}
use_cases: [O02]
requirements: [O02.FR.07]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared
  - use: EnergyTransferStarted

main:
  - let:
      ends: "{{ now() + values.display_time_offset }}"
      info: "{{ display_message(endDateTime=ends, transactionId=tx.id) }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageShown
    with: {info: "{{ info }}", by: "{{ ends }}"}
  - wait: "{{ ends - now() + timeouts.tolerance }}"
  - step: 2
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - step: 3-4
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ info.id }}"]}
    check:
      status: Unknown
