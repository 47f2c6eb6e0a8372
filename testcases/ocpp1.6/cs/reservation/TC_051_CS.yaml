id: TC_051_CS
name: Cancel Reservation
purpose: A cancelled reservation frees the connector for another tag.
source: {edition: "2024-04", page: 63}
profile: reservation
before:
  - let: {reservation: "{{ new_id() }}"}
  - use: Reserved
    with: {id: "{{ reservation }}"}
main:
  - step: 1-2
    send: CancelReservation
    with: {reservationId: "{{ reservation }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Available}
  - step: 5
    use: Charging
    with: {tag: "{{ tags.valid2 }}"}
    save: session
  - step: 5
    verify: session.start
    check:
      reservationId: absent
post:
  - use: StaysCharging
