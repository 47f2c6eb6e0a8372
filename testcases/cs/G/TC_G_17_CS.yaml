id: TC_G_17_CS
name: Change Availability Connector - With ongoing transaction
purpose: A connector that is in use becomes Unavailable when its transaction has ended.
source: {edition: 2025-12-03, page: 273}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.04, G03.FR.05]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative, evse: "{{ evse_field('connector') }}"}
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
  - use: StatusKept
    with: {level: connector, status: Unavailable, others: "{{ connectors_outside('evse') }}"}
  # Every status of steps 4 to 13 is to be about this EVSE, whose other connectors may be Unavailable too.
  - use: OthersUnaffected
    since: 1
