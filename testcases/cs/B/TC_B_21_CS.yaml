id: TC_B_21_CS
name: Reset Charging Station - With Ongoing Transaction - OnIdle
purpose: A station puts off a reset until its transaction has ended.
source: {edition: 2025-12-03, page: 57}
use_cases: [B12]
requirements: [B12.FR.01, B12.FR.03]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle}
    check:
      status: Scheduled
  - step: 3
    use: StopAuthorized
  # Part 6 writes TxStartPoint where it means the stop points: the steps go on until the transaction has ended.
  - let: {stays_connected: "{{ tx.ended }}"}
  - step: 4
    when: not stays_connected
    use: EVConnectedPostSession
  - step: 5
    when: not stays_connected
    use: EVDisconnectedBeforeReset
  - step: 6
    when: not tx.ended
    use: ParkingBayUnoccupied
  - step: 7-8
    expect: BootNotification
    check:
      reason: ScheduledReset
  - any_order:
      - step: 9-10
        # Use case B01 (step 4) allows Unavailable first.
        expect_status: {is: "{{ 'Occupied' if stays_connected else 'Available' }}", others: Available, past: Unavailable}
      - step: 11-12
        expect: SecurityEventNotification
        where:
          type: {one_of: [StartupOfTheDevice, ResetOrReboot]}
