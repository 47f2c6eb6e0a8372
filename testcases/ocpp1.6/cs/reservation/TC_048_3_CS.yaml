id: TC_048_3_CS
name: Reservation of a Connector - Unavailable
purpose: A connector that is unavailable cannot be reserved.
source: {edition: "2024-04", page: 59}
profile: reservation
before:
  - use: SetConnectorUnavailable
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Unavailable
post:
  - use: StaysIdle
    with: {status: [Unavailable]}
  - absent: StatusNotification
    where: {status: Reserved}
