id: TC_053_2_CS
name: Use a reserved Connector with parentIdTag - Remote
purpose: A remote start for another tag of the reservation's parent can use the connector.
source: {edition: "2026-02", page: 69}
profile: reservation
prerequisites:
  applies:
    - that: supports("AuthorizeRemoteTxRequests", true)
      says: AuthorizeRemoteTxRequests can be true
configure:
  # Only an Authorize tells it the parent.
  AuthorizeRemoteTxRequests: true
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
    use: Charging
    with: {tag: "{{ tags.valid2 }}", parent: "{{ tags.parent }}"}
    save: session
  - step: 5
    verify: session.start
    check:
      reservationId: "{{ reservation }}"
post:
  - use: StaysCharging
