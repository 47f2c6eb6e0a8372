id: TC_O_10_CSMS
name: Set Display Message - Specific transaction - UnknownTransaction
purpose: A CSMS copes when a station does not know the transaction of a message.
source: {edition: 2025-12-03, page: 887}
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
        transactionId: unknown-transaction
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    where: {message.transactionId: present}
    optional: true
    within: "{{ timeouts.message }}"
    check:
      message.priority: "{{ values.played_message_priority }}"
    reply: {status: UnknownTransaction}
    save: sent
  - when: sent == null
    give_up: The CSMS did not send the request. Part 6 has this case only for one that can name a transaction that does not exist.

post:
  - send: Heartbeat  # shows that it has taken the refusal
