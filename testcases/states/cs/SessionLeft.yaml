state: SessionLeft
purpose: The transaction is stopped and the EV has left, while a firmware update may keep the connector Unavailable.
# Part 6 calls ParkingBayUnoccupied here. Its status Available is overruled by L01.FR.07.
params:
  token: "{{ values.valid_idtoken }}"
  update_may_report: null  # the statuses of an update that must wait until the transaction has ended

main:
  - step: 1
    use: StopAuthorized
    with: {token: "{{ token }}"}
  - when: update_may_report and not tx.ended
    use: UpdateWaits
    since: 1
    with: {allowed: "{{ update_may_report }}", during: "{{ values.follow_up_wait }}"}
  - step: 2
    use: EVDisconnected
    with: {status: null}
  - when: update_may_report and not tx.ended
    use: UpdateWaits
    since: 1
    with: {allowed: "{{ update_may_report }}", during: "{{ values.follow_up_wait }}"}
  - use: ParkingBayUnoccupied
