id: TC_O_08_CSMS
name: Get a Specific Display Message - Priority
purpose: A CSMS fetches the display messages of one priority.
source: {edition: 2025-12-03, page: 885}
use_cases: [O04]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayMessageSet

main:
  - request: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", priority: "{{ values.played_message_priority }}"}
  - step: 1-2
    expect: GetDisplayMessages
    check:
      id: absent
      priority: "{{ values.played_message_priority }}"
      state: absent
    reply: {status: Accepted}
    save: asked
  - for_each: display_report_parts(asked)
    steps:
      - step: 3-4
        send: NotifyDisplayMessages
        with: "{{ item }}"
