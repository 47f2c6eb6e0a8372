id: TC_053_1_CS
name: Use a reserved Connector with parentIdTag - Local
purpose: Another tag of the reservation's parent can use the connector.
source: {edition: "2026-02", page: 69}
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
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}", parentIdTag: "{{ tags.parent }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Reserved}
  - step: 5
    use: Authorized
    with: {token: "{{ values.valid_idtoken2 }}", parent: "{{ tags.parent }}"}
  - step: 6
    manual: plug_in
  - step: 7-8
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid2 }}"
      reservationId: "{{ reservation }}"
  - step: 9-10
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
