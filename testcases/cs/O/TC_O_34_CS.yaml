id: TC_O_34_CS
name: Get a Specific Display Message - Known Id, but not matching State
purpose: A station knows of no message with a known id and another state.
source: {edition: 2025-12-03, page: 562}
use_cases: [O04]
requirements: [O04.FR.02]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: SetDisplayMessage
    with: {state: "{{ display_supports('state')[0] }}"}
    save: set

main:
  - let:
      other: "{{ 'Charging' if set.info.state != 'Charging' else 'Idle' }}"
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ set.info.id }}"], state: "{{ other }}"}
    check:
      status: Unknown

post:
  - absent: NotifyDisplayMessages
