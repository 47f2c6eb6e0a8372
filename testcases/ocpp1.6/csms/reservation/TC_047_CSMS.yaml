id: TC_047_CSMS
name: Reservation of a Connector - Expire
purpose: The central system makes a reservation that expires when it was told.
source: {edition: "2024-04", page: 133}
profile: reservation
main:
  - let: {expires: "{{ now() + values.ev_connection_timeout }}"}
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ expires }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Accepted}
    save: reservation
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
      # A person enters it later, perhaps as an offset.
      expiryDate: {min: "{{ expires }}", max: "{{ now() + values.ev_connection_timeout }}"}
  - step: 3-4
    report_status: {is: Reserved}
  - wait: "{{ min(time(reservation.expiryDate) - now(), values.ev_connection_timeout) }}"
  - step: 5-6
    report_status: {is: Available}
