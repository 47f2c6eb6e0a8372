id: TC_O_02_CSMS
name: Get all Display Messages - Success
purpose: A CSMS fetches all of a station's display messages.
source: {edition: 2025-12-03, page: 879}
use_cases: [O03]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayMessageSet

main:
  - request: GetDisplayMessages
    with: {requestId: "{{ new_id() }}"}
  - step: 1-2
    expect: GetDisplayMessages
    check:
      id: absent
      priority: absent
      state: absent
    reply: {status: Accepted}
    save: asked
  - for_each: display_report_parts(asked)
    steps:
      - step: 3-4
        send: NotifyDisplayMessages
        with: "{{ item }}"
