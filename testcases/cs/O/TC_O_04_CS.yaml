id: TC_O_04_CS
name: Clear Display Message - Success
purpose: A station clears a display message.
source: {edition: 2025-12-03, page: 532}
use_cases: [O05]
requirements: [O05.FR.01]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: SetDisplayMessage
    save: set

main:
  - step: 1-2
    send: ClearDisplayMessage
    with: {id: "{{ set.info.id }}"}
    check:
      status: Accepted
  - step: 3-4
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ set.info.id }}"]}
    check:
      status: Unknown

post:
  - absent: NotifyDisplayMessages
