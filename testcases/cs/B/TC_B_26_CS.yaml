id: TC_B_26_CS
name: Reset EVSE - With Ongoing Transaction - OnIdle
purpose: A station puts off the reset of an EVSE, and lets the transaction there end as usual.
source: {edition: 2025-12-03, page: 68, errata: ["2026-04"]}
use_cases: [B12]
requirements: [B12.FR.01, B12.FR.07]
certification:
  profile: core
  when: feature("C-13")
prerequisites:
  applies:
    - that: feature("C-13")
      says: one EVSE can be reset

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle, evseId: "{{ connector.evse_id }}"}
    check:
      status: Scheduled
  - step: 3
    use: StopAuthorized
  - step: 4
    use: EVConnectedPostSession
  # The EVSE may be Unavailable while it resets (B11.FR.08): now, or after the unplugging (B12.FR.12).
  - when: tx.ended
    wait: "{{ values.evse_reset_wait }}"
  - step: 5
    use: EVDisconnectedBeforeReset
  - step: 6
    use: ParkingBayUnoccupied

post:
  - use: EvseBackInService
