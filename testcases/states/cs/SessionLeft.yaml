state: SessionLeft
purpose: The transaction is stopped and the EV has left, while a firmware update may keep the connector Unavailable.
# Part 6 calls ParkingBayUnoccupied here. Its status Available is overruled by L01.FR.07.
params:
  token: "{{ values.valid_idtoken }}"

main:
  - use: StopAuthorized
    with: {token: "{{ token }}"}
  - use: EVDisconnected
    with: {status: null}
  - use: ParkingBayUnoccupied
