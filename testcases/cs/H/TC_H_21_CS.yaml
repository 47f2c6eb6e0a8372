id: TC_H_21_CS
name: Charging Station cancels reservation when Unavailable
purpose: Making a reserved EVSE inoperative removes its reservation for good.
source: {edition: 2025-12-03, page: 302}
use_cases: [H01]
requirements: [H01.FR.17]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: Reserved, save: reserved}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Accepted
  # Part 2 gives the statuses and the update no order.
  - {step: 3-4, use: AvailabilityReported, with: {level: evse, status: Unavailable}}
  - step: 5-6
    expect: ReservationStatusUpdate
    since: 1
    check:
      reservationId: "{{ reserved.reservation_id }}"
      reservationUpdateStatus: Removed
  - step: 7-8
    send: ChangeAvailability
    with: {operationalStatus: Operative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Accepted
  - {step: 9-10, use: AvailabilityReported, with: {level: evse, status: Available}}
  - {step: 11, use: Authorized, with: {token: "{{ values.valid_idtoken2 }}"}}
  - {step: 12, use: EnergyTransferStarted}

post:
  - verify: tx.events
    requirement: H01.FR.15
    check:
      reservationId: absent
