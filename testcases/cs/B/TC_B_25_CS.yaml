id: TC_B_25_CS
name: Reset EVSE - Without ongoing transaction
purpose: A station accepts the reset of one idle EVSE.
source: {edition: 2025-12-03, page: 67}
use_cases: [B11]
requirements: [B11.FR.01, B11.FR.08, B11.FR.10]
certification:
  profile: core
  when: feature("C-13")
prerequisites:
  applies:
    - that: feature("C-13")
      says: one EVSE can be reset

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle, evseId: "{{ connector.evse_id }}"}
    check:
      status: Accepted

post:
  - use: EvseBackInService
