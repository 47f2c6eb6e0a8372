id: TC_O_06_CSMS
name: Set Display Message - Specific transaction - Success
purpose: A CSMS sets a message for the length of a transaction.
source: {edition: 2025-12-03, page: 883}
use_cases: [O02]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: EnergyTransferStarted

main:
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ new_id() }}"
        priority: "{{ values.played_message_priority }}"
        transactionId: "{{ tx.id }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.transactionId: "{{ tx.id }}"
      message.priority: "{{ values.played_message_priority }}"
    reply: {status: Accepted}
  - step: 3
    use: EVDisconnected
