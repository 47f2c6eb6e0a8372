id: TC_H_18_CS
name: Cancel reservation of an EVSE - Rejected
purpose: A reservation that does not exist cannot be cancelled.
source: {edition: 2025-12-03, page: 299}
use_cases: [H02]
requirements: [H02.FR.01]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

main:
  # Part 6 sends the id 1, which could be a reservation of the station's owner.
  - step: 1-2
    send: CancelReservation
    with: {reservationId: "{{ new_id() }}"}
    check:
      status: Rejected
