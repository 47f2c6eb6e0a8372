state: ReservationNamed
purpose: The running transaction has named the reservation that it used (H01.FR.15), which does not end a second time.
params:
  reservation_id: null

main:
  - verify: tx.events
    some: {reservationId: "{{ reservation_id }}"}
  - absent: ReservationStatusUpdate
    during: "{{ values.transaction_duration }}"
