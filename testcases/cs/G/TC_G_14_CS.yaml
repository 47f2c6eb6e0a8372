id: TC_G_14_CS
name: Change Availability Charging Station - With ongoing transaction
purpose: A station takes its idle EVSEs out of service at once, and the busy one when its transaction has ended.
source: {edition: 2025-12-03, page: 269}
use_cases: [G04]
requirements: [G04.FR.01, G04.FR.02, G04.FR.03, G04.FR.05, G04.FR.06]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  # A station may have taken the EVSE's other connectors out of service when the EV was connected.
  - let:
      siblings: "{{ [each for each in connectors_of('evse') if each != connector and status_of(each) != 'Unavailable'] }}"
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative}
    check:
      status: Scheduled
  - step: 3-4
    when: len(evse_ids) > 1
    expect_status:
      of: "{{ [each for each in connectors if each.evse_id != connector.evse_id] }}"
      is: Unavailable
  - use: ChargingUndisturbed
    requirement: G04.FR.06
  - step: 5
    use: StopAuthorized
  - step: 6-7
    use: UnavailableAsScheduled
  - step: 8
    use: EVConnectedPostSession
  - step: 9-10
    use: UnavailableAsScheduled
  - step: 11
    use: EVDisconnected
    with: {status: null}
  - step: 12-13
    use: UnavailableAsScheduled
  - step: 14
    use: ParkingBayUnoccupied
  - step: 15-16
    use: UnavailableAsScheduled

post:
  - when: siblings
    expect_status: {of: "{{ siblings }}", is: Unavailable}
    since: 1
  - use: StatusKept
    with: {level: station, status: Unavailable}
  # Part 6 lists these under step 7. They hold for every status of the case.
  - absent: StatusNotification
    since: 1
    where: {evseId: 0}
  - absent: StatusNotification
    since: 1
    where: {connectorId: 0}
