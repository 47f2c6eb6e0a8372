id: TC_052_CS
name: Cancel Reservation - Rejected
purpose: An unknown reservation cannot be cancelled, and the real one stays.
source: {edition: "2026-02", page: 68}
profile: reservation
before:
  - let: {reservation: "{{ new_id() }}"}
  - use: Reserved
    with: {id: "{{ reservation }}"}
main:
  - step: 1-2
    send: CancelReservation
    with: {reservationId: "{{ new_id() }}"}
    check:
      status: Rejected
post:
  - use: StaysIdle
    with: {status: [Reserved]}
  - send: CancelReservation
    with: {reservationId: "{{ reservation }}"}
    check:
      status: Accepted
    requirement: OCPP 1.6, 5.1
