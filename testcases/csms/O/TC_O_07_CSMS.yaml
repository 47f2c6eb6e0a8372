id: TC_O_07_CSMS
name: Get a Specific Display Message - Id
purpose: A CSMS fetches a display message by its id.
source: {edition: 2025-12-03, page: 884}
use_cases: [O04]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayMessageSet
    save: shown

main:
  - request: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ shown.asked.message.id }}"]}
  - step: 1-2
    expect: GetDisplayMessages
    check:
      id: {is: ["{{ shown.asked.message.id }}"]}
      priority: absent
      state: absent
    reply: {status: Accepted}
    save: asked
  - for_each: display_report_parts(asked)
    steps:
      - step: 3-4
        send: NotifyDisplayMessages
        with: "{{ item }}"
