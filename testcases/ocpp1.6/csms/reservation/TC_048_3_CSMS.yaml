id: TC_048_3_CSMS
name: Reservation of a Connector - Unavailable
purpose: The central system copes with a reservation that is answered Unavailable.
source: {edition: "2024-04", page: 135}
profile: reservation
main:
  - request: ChangeAvailability
    with: {connectorId: "{{ connector_id }}", type: Inoperative}
  - step: 1-2
    expect: ChangeAvailability
    reply: {status: Accepted}
    check:
      connectorId: "{{ connector_id }}"
      type: Inoperative
  - step: 3-4
    report_status: {is: Unavailable}
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 5-6
    expect: ReserveNow
    reply: {status: Unavailable}
    save: reservation
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
post:
  - send: Heartbeat
