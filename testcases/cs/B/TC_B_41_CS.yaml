id: TC_B_41_CS
name: Reset Charging Station - With multiple ongoing transactions - OnIdle
purpose: A station puts off a reset until the last of two transactions has ended.
source: {edition: 2025-12-03, page: 65}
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
  - at: "{{ second_connector }}"
    steps:
      - step: 7
        use: StopAuthorized
        with: {token: "{{ values.valid_idtoken2 }}"}
      - step: 8
        use: EVConnectedPostSession
      - let: {stays_connected: "{{ tx.ended }}"}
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
      # Part 6 names step 3 here, but the first EV has left by now: only the second can still be connected.
      - step: 13-14
        # Use case B01 (step 4) allows Unavailable first.
        expect_status: {is: "{{ 'Occupied' if stays_connected else 'Available' }}", others: Available, past: Unavailable}
