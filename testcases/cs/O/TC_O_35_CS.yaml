id: TC_O_35_CS
name: Get a Specific Display Message - Known Id, but not matching Priority
purpose: A station knows of no message with a known id and another priority.
source: {edition: 2025-12-03, page: 563}
use_cases: [O04]
requirements: [O04.FR.02]
certification:
  profile: core
  when: >-
    feature("UI-0") and ((feature("UI-1.1") and feature("UI-1.2")) or (feature("UI-1.2") and feature("UI-1.3")) or
    (feature("UI-1.3") and feature("UI-1.1")))
prerequisites:
  applies:
    - that: len(display_supports("priority")) > 1
      says: the station supports two priorities

before:
  - use: SetDisplayMessage
    save: set

main:
  - let:
      others: "{{ [each for each in display_supports('priority') if each != set.info.priority] }}"
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ set.info.id }}"], priority: "{{ others[0] }}"}
    check:
      status: Unknown

post:
  - absent: NotifyDisplayMessages
