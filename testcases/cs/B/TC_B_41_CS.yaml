id: TC_B_41_CS
name: Reset Charging Station - With multiple ongoing transactions - OnIdle
purpose: A station puts off a reset until the last of two transactions has ended.
source: {edition: 2025-12-03, page: 65, errata: ["2026-04"]}
use_cases: [B12]
requirements: [B12.FR.01, B12.FR.03, E07.FR.03]
certification:
  profile: core
  when: len(evse_ids) > 1

before:
  - use: EnergyTransferStarted
  - at: "{{ second_connector }}"
    steps:
      - use: Authorized
        with: {token: "{{ values.valid_idtoken2 }}"}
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
  - step: 4
    use: EVConnectedPostSession
  - step: 5
    use: EVDisconnectedBeforeReset
  - step: 5
    assert: status_of(connector) != "Unavailable"
    says: the free connector is Available, as Part 6 has it, although use case B12 allows Unavailable
    warn: true
    proved_by: unavailable-until-reset
  - step: 6
    use: ParkingBayUnoccupied
  - step: 6
    use: NoReboot
  - at: "{{ second_connector }}"
    steps:
      - step: 7
        use: StopAuthorized
        with: {token: "{{ values.valid_idtoken2 }}"}
      # B12.FR.11: once the transaction has ended, it may reboot or wait for the unplugging. Either passes, so a minute will do.
      - when: tx.ended
        expect: Disconnection
        optional: true
        within: "{{ min(values.long_operation_timeout, 60) }}"
        save: left
      - let: {stays_connected: "{{ tx.ended and bool(left or (has_booted_since(asked_at))) }}"}
      - step: 8
        when: not stays_connected
        use: EVConnectedPostSession
      - step: 9
        when: not stays_connected
        use: EVDisconnectedBeforeReset
      - step: 10
        when: not tx.ended
        use: ParkingBayUnoccupied
      - step: 11-12
        expect: BootNotification
        check:
          reason: ScheduledReset
      # Use case B01 (step 4) allows Unavailable first.
      - step: 13-14
        expect_status: {is: "{{ 'Occupied' if stays_connected else 'Available' }}", past: Unavailable}
      - step: 13-14
        when: siblings()
        expect_status: {of: "{{ siblings() }}", is: "{{ ['Available', 'Unavailable'] if stays_connected else 'Available' }}", past: Unavailable}
      - step: 13-14
        when: connectors_outside("evse")
        expect_status: {of: "{{ connectors_outside('evse') }}", is: Available, past: Unavailable}
      - use: StatusKept
        with: {level: connector, status: "{{ 'Occupied' if stays_connected else 'Available' }}", others: "{{ connectors_outside('evse') }}"}
