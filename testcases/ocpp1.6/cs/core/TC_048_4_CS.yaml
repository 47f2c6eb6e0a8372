id: TC_048_4_CS
name: Reservation of a Connector - Rejected
purpose: Without the profile, a reservation of a connector is rejected.
source: {edition: "2024-04", page: 59}
profile: core  # it is for a charge point that lacks the other profile
prerequisites:
  applies:
    - that: not feature("Reservation")
      says: it takes no reservations
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Rejected
post:
  - absent: StatusNotification
    where: {status: Reserved}
    during: "{{ values.transaction_duration }}"
