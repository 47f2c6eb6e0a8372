id: TC_B_27_CS
name: Reset EVSE - With Ongoing Transaction - Immediate
purpose: Told to reset an EVSE at once, a station ends the transaction there.
source: {edition: 2025-12-03, page: 69}
use_cases: [B12]
requirements: [B12.FR.02, B12.FR.08, E07.FR.03]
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
    with: {type: Immediate, evseId: "{{ connector.evse_id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: ResetCommand
      transactionInfo.chargingState: EVConnected
      transactionInfo.stoppedReason: ImmediateReset

post:
  - use: EvseBackInService
