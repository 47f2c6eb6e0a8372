id: TC_047_CS
name: Reservation of a Connector - Expire
purpose: A reservation that is not used expires, and another tag can then charge.
source: {edition: "2026-02", page: 62}
profile: reservation
before:
  - use: OtherConnectorsUnavailable
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + values.ev_connection_timeout }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Reserved}
  - step: 5-6
    expect: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {not: Reserved}}
    within: "{{ values.ev_connection_timeout }}"
    timing: {since: 1, min: "{{ values.ev_connection_timeout }}", proved_by: reservation-ends-early}
    check:
      status: Available
  - step: 7
    use: Charging
    with: {tag: "{{ tags.valid2 }}"}
    save: session
  - step: 7
    verify: session.start
    check:
      reservationId: absent
post:
  - use: StaysCharging
