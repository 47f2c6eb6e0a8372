id: TC_050_4_CS
name: Reservation of a Charge Point - Rejected
purpose: Without the profile, a reservation of the charge point is rejected.
source: {edition: "2024-04", page: 62}
profile: core  # it is for a charge point that lacks the other profile
prerequisites:
  applies:
    - that: not feature("Reservation")
      says: it takes no reservations
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: 0, idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Rejected
post:
  - absent: StatusNotification
    where: {status: Reserved}
    during: "{{ values.transaction_duration }}"
