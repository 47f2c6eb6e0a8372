id: TC_048_1_CSMS
name: Reservation of a Connector - Faulted
purpose: The central system copes with a reservation that is answered Faulted.
source: {edition: "2024-04", page: 134}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Faulted}
    save: reservation
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
post:
  - send: Heartbeat
