id: TC_O_05_CSMS
name: Clear Display Message - Unknown Key
purpose: A CSMS copes when it clears a display message that the station does not have.
source: {edition: 2025-12-03, page: 882}
use_cases: [O05]
certification:
  profile: core
  when: feature("UI-0")

main:
  - request: ClearDisplayMessage
    with: {id: "{{ new_id() }}"}
  - step: 1-2
    expect: ClearDisplayMessage
    optional: true
    within: "{{ timeouts.message }}"
    reply: {status: Unknown}
    save: sent
  - when: sent == null
    give_up: The CSMS did not send the request. Part 6 has this case only for one that can clear a message that it does not know.

post:
  - send: Heartbeat  # shows that it has taken the refusal
