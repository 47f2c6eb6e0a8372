id: TC_B_21_CS
name: Reset Charging Station - With Ongoing Transaction - OnIdle
purpose: A station puts off a reset until its transaction has ended.
source: {edition: 2025-12-03, page: 57, errata: ["2026-04"]}
use_cases: [B12]
requirements: [B12.FR.01, B12.FR.03]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - let: {asked_at: "{{ now() }}"}
  - step: 1-2
    send: Reset
    with: {type: OnIdle}
    check:
      status: Scheduled
  - step: 3
    use: StopAuthorized
  # B12.FR.11: once the transaction has ended, it may reboot or wait for the unplugging. Either passes, so a minute will do.
  - when: tx.ended
    expect: Disconnection
    optional: true
    within: "{{ min(values.long_operation_timeout, 60) }}"
    save: left
  - let: {stays_connected: "{{ tx.ended and bool(left or (has_booted_since(asked_at))) }}"}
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
  # Use case B01 (step 4) allows Unavailable first.
  - any_order:
      - step: 9-10
        expect_status: {is: "{{ 'Occupied' if stays_connected else 'Available' }}", past: Unavailable}
      - step: 9-10
        when: siblings()
        expect_status: {of: "{{ siblings() }}", is: "{{ ['Available', 'Unavailable'] if stays_connected else 'Available' }}", past: Unavailable}
      - step: 9-10
        when: connectors_outside("evse")
        expect_status: {of: "{{ connectors_outside('evse') }}", is: Available, past: Unavailable}
      - step: 11-12
        expect: SecurityEventNotification
        where:
          type: {one_of: [StartupOfTheDevice, ResetOrReboot]}

post:
  - use: StatusKept
    with: {level: connector, status: "{{ 'Occupied' if stays_connected else 'Available' }}", others: "{{ connectors_outside('evse') }}"}
