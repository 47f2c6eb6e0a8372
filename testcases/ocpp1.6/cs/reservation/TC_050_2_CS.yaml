id: TC_050_2_CS
name: Reservation of a Charge Point - Occupied
purpose: A charge point that is occupied cannot be reserved.
source: {edition: "2024-04", page: 61}
profile: reservation
prerequisites:
  applies:
    - that: var("ReserveConnectorZeroSupported") == true
      says: ReserveConnectorZeroSupported is true
before:
  - for_each: connectors
    steps:
      - {use: SetConnectorOccupied, at: "{{ item }}"}
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: 0, idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Occupied
post:
  - use: StaysIdle
    with: {status: [Preparing, Finishing]}
  - absent: StatusNotification
    where: {status: Reserved}
