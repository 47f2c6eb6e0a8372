state: ParkingBayUnoccupied
purpose: The EV has left the parking bay.
source: {edition: 2025-12-03, page: 601}
params:
  how: "{{ values.authorization }}"  # how the session was stopped
  reason: "{{ 'Local' if how == 'local' else 'Remote' }}"
leaves: [ParkingBayOccupied]

before:
  - use: EVDisconnected
    unless_reached: true

main:
  - when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_out
  - step: 1-2
    when: tx.ongoing and stops_at("ParkingBayOccupancy")
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: EVDeparted
      transactionInfo.stoppedReason: "{{ reason }}"
