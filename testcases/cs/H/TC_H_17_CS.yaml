id: TC_H_17_CS
name: Cancel reservation of an EVSE - Success
purpose: A cancelled reservation frees every connector of its EVSE.
source: {edition: 2025-12-03, page: 298}
use_cases: [H02]
requirements: [H02.FR.02]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: Reserved, save: reserved}

main:
  - step: 1-2
    send: CancelReservation
    with: {reservationId: "{{ reserved.reservation_id }}"}
    check:
      status: Accepted
  - {step: 3-4, use: AvailabilityReported, with: {level: evse, status: Available}}

post:
  - {use: StatusKept, requirement: H02.FR.04, with: {level: evse}}
