id: TC_B_22_CS
name: Reset Charging Station - With Ongoing Transaction - Immediate
purpose: Told to reset at once, a station ends its transaction and says so before it reboots.
source: {edition: 2025-12-03, page: 59}
use_cases: [B12]
requirements: [B12.FR.02, B12.FR.04, E07.FR.03, B01.FR.03]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: Reset
    with: {type: Immediate}
    check:
      status: Accepted
  - step: 3-4
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: ResetCommand
      transactionInfo.chargingState: EVConnected
      transactionInfo.stoppedReason: ImmediateReset
      idToken: absent
  - step: 5-6
    expect: BootNotification
    check:
      reason: RemoteReset
    reply: {status: Accepted}
  # Use case B01 (step 4) allows Unavailable first.
  - step: 7-8
    expect_status: {is: Occupied, past: Unavailable}
  - step: 7-8
    when: siblings()
    expect_status: {of: "{{ siblings() }}", is: [Available, Unavailable], past: Unavailable}
  - step: 7-8
    when: connectors_outside("evse")
    expect_status: {of: "{{ connectors_outside('evse') }}", is: Available, past: Unavailable}

post:
  - use: StatusKept
    with: {level: connector, status: Occupied, others: "{{ connectors_outside('evse') }}"}
