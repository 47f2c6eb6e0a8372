state: StillReserved
purpose: No reservation has been given up, and the connectors are still Reserved some seconds later.
params:
  of: "{{ connectors_of('evse') }}"

main:
  - absent: ReservationStatusUpdate
    during: "{{ values.transaction_duration }}"
  - assert: unique([status_of(each) for each in of]) == ["Reserved"]
    says: the reserved connectors stay Reserved
    proved_by: reservation-dropped
