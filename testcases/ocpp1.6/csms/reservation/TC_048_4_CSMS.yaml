id: TC_048_4_CSMS
name: Reservation of a Connector - Rejected
purpose: The central system copes with a reservation that is answered Rejected.
source: {edition: "2024-04", page: 136}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Rejected}
    save: reservation
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
post:
  - send: Heartbeat
