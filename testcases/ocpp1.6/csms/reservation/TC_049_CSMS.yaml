id: TC_049_CSMS
name: Reservation of a Charge Point - Transaction
purpose: The central system can reserve the charge point as a whole.
source: {edition: "2024-04", page: 136}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: 0, idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Accepted}
    save: reservation
    check:
      connectorId: 0
  - step: 3-4
    report_status: {is: Reserved}
