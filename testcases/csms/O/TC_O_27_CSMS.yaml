id: TC_O_27_CSMS
name: Set Display Message - Specific transaction - Display message at StartTime
purpose: A CSMS sets a transaction's message that is shown from a later time.
source: {edition: 2025-12-03, page: 897}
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
        startDateTime: "{{ due }}"
        transactionId: "{{ tx.id }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.state: absent
      message.startDateTime: "{{ due }}"
      message.endDateTime: absent
      message.transactionId: "{{ tx.id }}"
    reply: {status: Accepted}
