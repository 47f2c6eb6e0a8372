id: TC_O_05_CS
name: Clear Display Message - Unknown Key
purpose: A station does not clear a display message that it does not have.
source: {edition: 2025-12-03, page: 533}
use_cases: [O05]
requirements: [O05.FR.02]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - step: 1-2
    send: ClearDisplayMessage
    with: {id: "{{ display_message().id }}"}
    check:
      status: Unknown
