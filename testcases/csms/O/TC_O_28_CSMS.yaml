id: TC_O_28_CSMS
name: Set Display Message - Specific transaction - Remove message after EndTime
purpose: A CSMS sets a transaction's message that is shown until a later time.
source: {edition: 2025-12-03, page: 898}
use_cases: [O02]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: EnergyTransferStarted

main:
  # A whole minute, which a form can take.
  - let: {due: "{{ next_aligned(60) + 3600 }}"}
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ new_id() }}"
        priority: "{{ values.played_message_priority }}"
        endDateTime: "{{ due }}"
        transactionId: "{{ tx.id }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.state: absent
      message.startDateTime: absent
      message.endDateTime: "{{ due }}"
      message.transactionId: "{{ tx.id }}"
    reply: {status: Accepted}
