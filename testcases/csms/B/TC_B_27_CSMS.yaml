id: TC_B_27_CSMS
name: Reset EVSE - With Ongoing Transaction - Immediate
purpose: A CSMS resets one EVSE that is charging.
source: {edition: 2025-12-03, page: 651}
use_cases: [B12]
certification:
  profile: core
  when: feature("C-13")

before:
  - use: EnergyTransferStarted

main:
  - request: Reset
    with: {type: Immediate, evseId: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: Reset
    check:
      type: Immediate
      evseId: "{{ connector.evse_id }}"
    reply: {status: Accepted}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: ResetCommand
      transactionInfo: {chargingState: EVConnected, stoppedReason: ImmediateReset}
