id: TC_050_3_CS
name: Reservation of a Charge Point - Unavailable
purpose: A charge point that is unavailable cannot be reserved.
source: {edition: "2024-04", page: 62}
profile: reservation
prerequisites:
  applies:
    - that: var("ReserveConnectorZeroSupported") == true
      says: ReserveConnectorZeroSupported is true
before:
  - use: SetChargePointUnavailable
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: 0, idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Unavailable
post:
  - use: StaysIdle
    with: {status: [Unavailable]}
  - absent: StatusNotification
    where: {status: Reserved}
