id: TC_046_2_CS
name: Reservation of a Connector - Remote start transaction
purpose: A remote start uses the reservation of its tag.
source: {edition: "2026-02", page: 61}
profile: reservation
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Reserved}
  - step: 5
    use: Charging
    with: {may_skip_authorize: true}
    save: session
  - step: 5
    verify: session.start
    check:
      reservationId: "{{ reservation }}"
post:
  - use: StaysCharging
