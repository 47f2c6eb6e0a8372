id: TC_H_20_CSMS
name: Charging Station cancels reservation when Faulted
purpose: A CSMS takes the news that a fault has ended a reservation.
source: {edition: 2025-12-03, page: 747}
use_cases: [H01]
certification:
  profile: core
  when: feature("R-0")

main:
  - step: 1-4
    use: Reserved
    save: made
  - step: 5-6
    report_status: {of: evse, is: Faulted}
  - step: 7-8
    send: ReservationStatusUpdate
    with: {reservationId: "{{ made.reservation.id }}", reservationUpdateStatus: Removed}
