id: TC_B_25_CSMS
name: Reset EVSE - Without ongoing transaction
purpose: A CSMS resets one idle EVSE.
source: {edition: 2025-12-03, page: 649}
use_cases: [B11]
requirements: [B11.FR.04]
certification:
  profile: core
  when: feature("C-13")

main:
  - request: Reset
    with: {type: OnIdle, evseId: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: Reset
    check:
      type: OnIdle
      evseId: "{{ connector.evse_id }}"
    reply: {status: Accepted}
