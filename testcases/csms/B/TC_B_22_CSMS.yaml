id: TC_B_22_CSMS
name: Reset Charging Station - With Ongoing Transaction - Immediate
purpose: A CSMS resets a station that is charging, and accepts the boot.
source: {edition: 2025-12-03, page: 647}
use_cases: [B12]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - request: Reset
    with: {type: Immediate}
  - step: 1-2
    expect: Reset
    check:
      type: Immediate
      evseId: absent
    reply: {status: Accepted}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: ResetCommand
      transactionInfo: {chargingState: EVConnected, stoppedReason: ImmediateReset}
  - step: 5
    use: Connected
  - step: 5-6
    send: BootNotification
    with: {reason: RemoteReset}
    check:
      status: Accepted
  - step: 7-8
    report_status: {is: Occupied, others: Available}
