id: TC_O_03_CSMS
name: Get all Display Messages - No DisplayMessages configured
purpose: A CSMS copes with a station that has no display messages.
source: {edition: 2025-12-03, page: 880}
use_cases: [O03]
certification:
  profile: core
  when: feature("UI-0")

main:
  - request: GetDisplayMessages
    with: {requestId: "{{ new_id() }}"}
  - step: 1-2
    expect: GetDisplayMessages
    reply: {status: Unknown}
