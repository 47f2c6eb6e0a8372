id: TC_046_CSMS
name: Reservation of a Connector - Transaction
purpose: The central system reserves a connector, and accepts the transaction that uses it.
source: {edition: "2024-04", page: 133}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Accepted}
    save: reservation
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 3-4
    report_status: {is: Reserved}
  - step: 5
    use: Charging
    with: {reservation: "{{ reservation.reservationId }}"}
