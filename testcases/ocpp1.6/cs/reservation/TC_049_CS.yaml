id: TC_049_CS
name: Reservation of a Charge Point - Transaction
purpose: A reservation of the charge point keeps its last free connector for the tag.
source: {edition: "2024-04", page: 60}
profile: reservation
prerequisites:
  applies:
    - that: var("ReserveConnectorZeroSupported") == true
      says: ReserveConnectorZeroSupported is true
before:
  - use: OtherConnectorsUnavailable
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: 0, idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: StatusNotification
    # The case names no connector. Connector 0 cannot be Reserved, which is for the rule status-content to say.
    where: {connectorId: {one_of: [0, "{{ connector_id }}"]}, status: {not: Available}}
    check:
      status: Reserved
  - step: 5
    use: Charging
    with: {may_skip_authorize: true}
    save: session
  - step: 5
    verify: session.start
    check:
      reservationId: "{{ reservation }}"
post:
  - use: StaysCharging
