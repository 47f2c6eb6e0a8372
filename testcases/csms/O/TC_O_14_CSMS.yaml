id: TC_O_14_CSMS
name: Set Display Message - Remove message after EndTime
purpose: A CSMS sets a message that is shown until a later time.
source: {edition: 2025-12-03, page: 891}
use_cases: [O01]
requirements: [O01.FR.05]
certification:
  profile: core
  when: feature("UI-0")

main:
  # A whole minute, which a form can take.
  - let: {due: "{{ next_aligned(60) + 3600 }}"}
  - request: SetDisplayMessage
    with:
      message:
        id: "{{ new_id() }}"
        priority: "{{ values.played_message_priority }}"
        endDateTime: "{{ due }}"
        message: {format: "{{ values.played_message_format }}", content: "{{ values.display_message }}"}
  - step: 1-2
    expect: SetDisplayMessage
    check:
      message.endDateTime: "{{ due }}"
    reply: {status: Accepted}
