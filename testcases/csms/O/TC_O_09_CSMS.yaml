id: TC_O_09_CSMS
name: Get a Specific Display Message - State
purpose: A CSMS fetches the display messages of one state.
source: {edition: 2025-12-03, page: 886}
use_cases: [O04]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayMessageSet

main:
  - request: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", state: "{{ values.played_message_state }}"}
  - step: 1-2
    expect: GetDisplayMessages
    check:
      id: absent
      priority: absent
      state: "{{ values.played_message_state }}"
    reply: {status: Accepted}
    save: asked
  - for_each: display_report_parts(asked)
    steps:
      - step: 3-4
        send: NotifyDisplayMessages
        with: "{{ item }}"
