id: TC_O_11_CS
name: Get a Specific Display Message - Unknown parameters
purpose: A station with a display message knows of none with another id.
source: {edition: 2025-12-03, page: 539}
use_cases: [O04]
requirements: [O04.FR.02]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: SetDisplayMessage
    save: set

main:
  - step: 1-2
    send: GetDisplayMessages
    with: {requestId: "{{ new_id() }}", id: ["{{ display_message().id }}"]}
    check:
      status: Unknown

post:
  - absent: NotifyDisplayMessages
