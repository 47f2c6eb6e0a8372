id: TC_H_17_CSMS
name: Cancel reservation of an EVSE - Success
purpose: A CSMS cancels a reservation that it has made.
source: {edition: 2025-12-03, page: 744}
use_cases: [H02]
certification:
  profile: core
  when: feature("R-0")

main:
  - step: 1-4
    use: Reserved
    save: made
  - request: CancelReservation
    with: {reservationId: "{{ made.reservation.id }}"}
  - step: 5-6
    expect: CancelReservation
    check:
      reservationId: "{{ made.reservation.id }}"
    reply: {status: Accepted}
  - step: 7-8
    report_status: {of: evse, is: Available}
