id: TC_O_33_CS
name: Get a Specific Display Message - No DisplayMessages configured
purpose: A station without display messages knows of none with an id.
source: {edition: 2025-12-03, page: 561}
use_cases: [O04]
requirements: [O04.FR.07]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ display_message().id }}"]}
    check:
      status: Unknown

post:
  - absent: NotifyDisplayMessages
