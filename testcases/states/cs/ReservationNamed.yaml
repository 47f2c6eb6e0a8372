state: ReservationNamed
purpose: The running transaction has named its reservation, which does not end a second time. Call it with `since`.
params:
  reservation_id: null

main:
  - verify: tx.events
    some: {reservationId: "{{ reservation_id }}"}
  - absent: ReservationStatusUpdate
    during: "{{ values.transaction_duration }}"
