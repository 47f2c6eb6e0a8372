id: TC_052_CSMS
name: Cancel Reservation - Rejected
purpose: The central system copes with a cancellation that is refused.
source: {edition: "2026-02", page: 148}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Accepted}
    save: reservation
  - step: 3-4
    report_status: {is: Reserved}
  - request: CancelReservation
    with: {reservationId: "{{ reservation.reservationId }}"}
  - step: 5-6
    expect: CancelReservation
    reply: {status: Rejected}
post:
  - send: Heartbeat
