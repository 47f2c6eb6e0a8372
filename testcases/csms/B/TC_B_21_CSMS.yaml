id: TC_B_21_CSMS
name: Reset Charging Station - With Ongoing Transaction - OnIdle
purpose: A CSMS schedules a reset for the end of a transaction, and accepts the boot.
source: {edition: 2025-12-03, page: 645}
use_cases: [B12]
requirements: [B12.FR.01, B12.FR.03, E07.FR.03]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - request: Reset
    with: {type: OnIdle}
  - step: 1-2
    expect: Reset
    check:
      type: OnIdle
      evseId: absent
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
  - step: 7
    use: Connected
  - step: 7-8
    send: BootNotification
    with: {reason: ScheduledReset}
    check:
      status: Accepted
  - step: 9-10
    report_status: {of: all_connectors, is: Available}
