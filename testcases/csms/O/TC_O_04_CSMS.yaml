id: TC_O_04_CSMS
name: Clear Display Message - Success
purpose: A CSMS takes a message off a station's display.
source: {edition: 2025-12-03, page: 881}
use_cases: [O05]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayMessageSet
    save: shown

main:
  # A CSMS that fetches the messages first gets them.
  - request: ClearDisplayMessage
    with: {id: "{{ shown.asked.message.id }}"}
  - step: 1-2
    expect: ClearDisplayMessage
    check:
      id: "{{ shown.asked.message.id }}"
    reply: {status: Accepted}
