id: TC_046_1_CS
name: Reservation of a Connector - Local start transaction
purpose: Only the tag of a reservation can use the connector, and its transaction names the reservation.
source: {edition: "2026-02", page: 60}
profile: reservation
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
before:
  - use: OtherConnectorsUnavailable
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Reserved}
  - manual: present_token
    with: {token: "{{ values.valid_idtoken2 }}"}
  - step: 5
    absent: Authorize
    where: {idTag: {not: "{{ tags.valid }}"}}  # it may check the reservation's own tag at any time (5.13)
    during: "{{ values.transaction_duration }}"
  - step: 5
    absent: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {not: Reserved}}
  - manual: present_token
  - any_order:
      - step: 6-7
        expect: Authorize
        optional: "true"
        check:
          idTag: "{{ tags.valid }}"
      - step: 8-9
        expect_status: {is: Preparing}
  - manual: plug_in
  - step: 10-11
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
      reservationId: "{{ reservation }}"
  - step: 12-13
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
