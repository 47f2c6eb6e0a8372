id: TC_B_29_CS
name: Reset EVSE - With ongoing transaction - Not Supported
purpose: A station that cannot reset a single EVSE rejects the request during a transaction too.
source: {edition: 2025-12-03, page: 71}
use_cases: [B11]
requirements: [B12.FR.01, B12.FR.09]
certification:
  profile: core
  when: not feature("C-13")
prerequisites:
  applies:
    - that: not feature("C-13")
      says: one EVSE cannot be reset

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle, evseId: "{{ connector.evse_id }}"}
    check:
      status: Rejected

post:
  - use: NoReboot
    requirement: B12.FR.09
  - use: ChargingUndisturbed
    requirement: B12.FR.09
