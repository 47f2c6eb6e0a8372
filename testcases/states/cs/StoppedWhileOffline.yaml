state: StoppedWhileOffline
purpose: The driver ends the session and leaves, while the station is offline.
params:
  by: token  # or ev
  token: "{{ values.valid_idtoken }}"
leaves: [ParkingBayOccupied, Authorized, EVConnectedPreSession, EnergyTransferStarted]

main:
  - wait: "{{ values.reaction_time }}"
  - when: by == "token"
    manual: present_token
    with: {token: "{{ token }}"}
  - when: by == "ev"
    manual: suspend_ev
  # No event shows when the station has acted, so it gets time: to unlock here, and to queue its last event below.
  - wait: "{{ values.transaction_duration }}"
  - manual: unplug
  - when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_out
  - wait: "{{ values.transaction_duration }}"
