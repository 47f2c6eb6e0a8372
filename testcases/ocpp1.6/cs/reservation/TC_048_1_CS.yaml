id: TC_048_1_CS
name: Reservation of a Connector - Faulted
purpose: A connector that is faulted cannot be reserved.
source: {edition: "2024-04", page: 58}
profile: reservation
before:
  - use: SetConnectorFaulted
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Faulted
post:
  - use: StaysIdle
    with: {status: [Faulted]}
  - absent: StatusNotification
    where: {status: Reserved}
