id: TC_G_11_CS
name: Change Availability EVSE - With ongoing transaction
purpose: An EVSE that is in use becomes Unavailable when its transaction has ended.
source: {edition: 2025-12-03, page: 265}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.04, G03.FR.05]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  # A station may have taken the EVSE's other connectors out of service when the EV was connected.
  - let:
      siblings: "{{ [each for each in connectors_of('evse') if each != connector and status_of(each) != 'Unavailable'] }}"
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Scheduled
  - use: ChargingUndisturbed
    requirement: G03.FR.05
  - step: 3
    use: StopAuthorized
  - step: 4-5
    use: UnavailableAsScheduled
  - step: 6
    use: EVConnectedPostSession
  - step: 7-8
    use: UnavailableAsScheduled
  - step: 9
    use: EVDisconnected
    with: {status: null}
  - step: 10-11
    use: UnavailableAsScheduled
  - step: 12
    use: ParkingBayUnoccupied
  - step: 13-14
    use: UnavailableAsScheduled

post:
  - when: siblings
    expect_status: {of: "{{ siblings }}", is: Unavailable}
    since: 1
  - use: StatusKept
    with: {level: evse, status: Unavailable}
  # Every status of steps 4 to 13 is to be about this EVSE.
  - use: OthersUnaffected
    since: 1
