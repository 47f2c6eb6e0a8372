id: TC_O_11_CSMS
name: Get a Specific Display Message - Unknown parameters
purpose: A CSMS copes when it asks for a display message that the station does not have.
source: {edition: 2025-12-03, page: 888}
use_cases: [O04]

before:
  - use: DisplayMessageSet
    save: shown

main:
  - request: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ new_id() }}"]}
  - step: 1-2
    expect: GetDisplayMessages
    where: {id: present}
    optional: true
    within: "{{ timeouts.message }}"
    check:
      id[*]: {not: "{{ shown.asked.message.id }}", proved_by: asks-for-known-message}
    reply: {status: Unknown}
    save: sent
  - when: sent == null
    give_up: The CSMS did not send the request. Part 6 has this case only for one that can ask for a message that it does not know.

post:
  - send: Heartbeat  # shows that it has taken the refusal
