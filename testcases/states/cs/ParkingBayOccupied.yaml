state: ParkingBayOccupied
purpose: The EV stands in the parking bay. The operator is asked only where a start or stop point needs it.
source: {edition: 2025-12-03, page: 588}
leaves: [ParkingBayUnoccupied]

main:
  - when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_in
  - step: 1-2
    when: starts_at("ParkingBayOccupancy")
    expect: TransactionEvent
    check:
      triggerReason: EVDetected
