id: TC_B_26_CSMS
name: Reset EVSE - With Ongoing Transaction - OnIdle
purpose: A CSMS schedules the reset of one EVSE for the end of its transaction.
source: {edition: 2025-12-03, page: 650}
use_cases: [B12]
requirements: [B12.FR.07]
certification:
  profile: core
  when: feature("C-13")

before:
  - use: EnergyTransferStarted

main:
  - request: Reset
    with: {type: OnIdle, evseId: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: Reset
    check:
      type: OnIdle
      evseId: "{{ connector.evse_id }}"
    reply: {status: Scheduled}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: StopAuthorized
      idToken: "{{ values.valid_idtoken }}"
      transactionInfo: {chargingState: EVConnected}
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: EVCommunicationLost
      transactionInfo: {chargingState: Idle, stoppedReason: EVDisconnected}
