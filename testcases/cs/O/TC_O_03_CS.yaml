id: TC_O_03_CS
name: Get all Display Messages - No DisplayMessages configured
purpose: A station without display messages knows of none.
source: {edition: 2025-12-03, page: 531}
use_cases: [O03]
requirements: [O03.FR.06]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}"}
    check:
      status: Unknown

post:
  - absent: NotifyDisplayMessages
