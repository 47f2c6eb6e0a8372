id: TC_H_07_CSMS
name: Reserve a specific EVSE - Reservation Ended / not used
purpose: A CSMS takes the news that a reservation has expired.
source: {edition: 2025-12-03, page: 738}
use_cases: [H01, H04]
certification:
  profile: core
  when: feature("R-0")

main:
  - step: 1-4
    use: Reserved
    with: {lasts: "{{ values.transaction_duration }}"}
    save: made
  - let: {left: "{{ time(made.reservation.expiryDateTime) - now() }}"}
  - when: left > values.transaction_duration + timeouts.operator
    give_up: The CSMS has set a much later time than the operator was to ask for, which the case would have to wait for.
  - wait: "{{ left }}"
  - step: 5-6
    report_status: {of: evse, is: Available}
  - step: 7-8
    send: ReservationStatusUpdate
    with: {reservationId: "{{ made.reservation.id }}", reservationUpdateStatus: Expired}
