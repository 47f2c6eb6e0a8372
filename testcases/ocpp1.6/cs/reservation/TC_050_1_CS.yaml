id: TC_050_1_CS
name: Reservation of a Charge Point - Faulted
purpose: A charge point that is faulted cannot be reserved.
source: {edition: "2024-04", page: 61}
profile: reservation
prerequisites:
  applies:
    - that: var("ReserveConnectorZeroSupported") == true
      says: ReserveConnectorZeroSupported is true
before:
  - use: SetChargePointFaulted
main:
  - let: {reservation: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with: {connectorId: 0, idTag: "{{ tags.valid }}", reservationId: "{{ reservation }}", expiryDate: "{{ now() + 3600 }}"}
    check:
      status: Faulted
post:
  - use: StaysIdle
    with: {status: [Faulted]}
  - absent: StatusNotification
    where: {status: Reserved}
