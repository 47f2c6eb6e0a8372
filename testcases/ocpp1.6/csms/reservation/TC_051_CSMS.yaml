id: TC_051_CSMS
name: Cancel Reservation
purpose: The central system cancels a reservation by its id.
source: {edition: "2026-02", page: 147}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Accepted}
    save: reservation
    check:
      connectorId: {not: 0}
  - step: 3-4
    report_status: {is: Reserved}
  - request: CancelReservation
    with: {reservationId: "{{ reservation.reservationId }}"}
  - step: 5-6
    expect: CancelReservation
    reply: {status: Accepted}
    check:
      reservationId: "{{ reservation.reservationId }}"
  - step: 7-8
    report_status: {is: Available}
