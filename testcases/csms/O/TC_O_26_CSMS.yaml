id: TC_O_26_CSMS
name: Set Display Message - Rejected
purpose: A CSMS copes with a station that rejects a display message.
source: {edition: 2025-12-03, page: 896}
use_cases: [O01]
certification:
  profile: core
  when: feature("UI-0")

main:
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ new_id() }}"
        priority: NormalCycle
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.priority: NormalCycle
    reply: {status: Rejected}
