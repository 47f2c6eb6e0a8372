state: StartOfflineTransaction
purpose: A transaction has started during an outage, and the station is just back.
source: {edition: 2025-12-03, page: 602}
leaves: [EVDisconnected, ParkingBayUnoccupied, StopAuthorized, EVConnectedPostSession]

main:
  - step: 1
    link: offline
  - wait: "{{ values.reaction_time }}"
  - when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_in
  - manual: present_token
  - wait: "{{ values.reaction_time }}"
  - manual: plug_in
  # An automated operator is done before the station has begun to charge.
  - wait: "{{ values.transaction_duration }}"
  - step: 2
    link: online
  - reached: [ParkingBayOccupied, Authorized, EVConnectedPreSession, EnergyTransferStarted]
