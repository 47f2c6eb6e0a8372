id: TC_G_01_CS
name: Connector status Notification - Available to Occupied
purpose: A connector is reported Occupied when an EV is connected.
source: {edition: 2025-12-03, page: 255}
use_cases: [G01, N07]
requirements: [G01.FR.01, N07.FR.19]
certification: {profile: core}

main:
  - step: 1
    use: EVConnectedPreSession

post:
  - use: StatusKept
    with: {level: connector, status: Occupied, others: "{{ connectors_outside('evse') }}"}
