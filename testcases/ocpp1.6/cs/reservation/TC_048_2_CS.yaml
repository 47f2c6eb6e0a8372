id: TC_048_2_CS
name: Reservation of a Connector - Occupied
purpose: A connector that is occupied cannot be reserved.
source: {edition: "2024-04", page: 58}
profile: reservation
before:
  - use: SetConnectorOccupied
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Occupied
post:
  - use: StaysIdle
    with: {status: [Preparing, Finishing]}
  - absent: StatusNotification
    where: {status: Reserved}
