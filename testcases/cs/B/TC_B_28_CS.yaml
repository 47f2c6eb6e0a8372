id: TC_B_28_CS
name: Reset EVSE - Not Supported
purpose: A station that cannot reset a single EVSE rejects the request.
source: {edition: 2025-12-03, page: 70}
use_cases: [B11, B12]
requirements: [B11.FR.01, B11.FR.09, B12.FR.01, B12.FR.09]
certification:
  profile: core
  when: not feature("C-13")
prerequisites:
  applies:
    - that: not feature("C-13")
      says: one EVSE cannot be reset

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle, evseId: "{{ connector.evse_id }}"}
    check:
      status: Rejected

post:
  - use: NoReboot
    requirement: B11.FR.09
  - use: StatusKept
    with: {level: station, status: Available, during: 0}
