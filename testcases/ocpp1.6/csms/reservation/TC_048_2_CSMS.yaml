id: TC_048_2_CSMS
name: Reservation of a Connector - Occupied
purpose: The central system copes with a reservation that is answered Occupied.
source: {edition: "2024-04", page: 134}
profile: reservation
main:
  - step: 1-2
    report_status: {is: Preparing}
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 3-4
    expect: ReserveNow
    reply: {status: Occupied}
    save: reservation
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
post:
  - send: Heartbeat
