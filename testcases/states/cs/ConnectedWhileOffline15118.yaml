state: ConnectedWhileOffline15118
purpose: An ISO 15118 EV was connected during an outage, and the station is just back.
leaves: [EVDisconnected, ParkingBayUnoccupied, StopAuthorized, EVConnectedPostSession]

main:
  - link: offline
  - wait: "{{ values.reaction_time }}"
  - when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_in
  - manual: plug_in
  - wait: "{{ max(values.transaction_duration, values.ev_start_time) }}"
  - link: online
  - reached: [ParkingBayOccupied, EVConnectedPreSession]
