id: TC_H_07_CS
name: Reserve a specific EVSE - Reservation Ended / not used
purpose: A reservation that nobody uses expires, and the EVSE is free for another token.
source: {edition: 2025-12-03, page: 285}
use_cases: [H01, H04]
requirements: [H04.FR.01, H04.FR.02, H04.FR.03]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: Reserved, with: {lasts: 60}, save: reserved}

main:
  - step: 1
    absent: ReservationStatusUpdate
    during: "{{ max(reserved.expiry - now() - timeouts.tolerance - 1, 0) }}"
  - step: 1
    assert: unique([status_of(each) for each in connectors_of("evse")]) == ["Reserved"]
    says: the connectors stay Reserved until the reservation expires
    proved_by: reservation-dropped
  # Part 2 gives these two no order.
  - step: 3-4
    expect: ReservationStatusUpdate
    within: "{{ timeouts.tolerance + 1 }}"
    check:
      reservationId: "{{ reserved.reservation_id }}"
      reservationUpdateStatus: Expired
  - {step: 1-2, use: AvailabilityReported, since: 1, with: {level: evse, status: Available}}
  - {step: 5, use: Authorized, with: {token: "{{ values.valid_idtoken2 }}"}}
  - {step: 6, use: EnergyTransferStarted}

post:
  - verify: tx.events
    requirement: H01.FR.15
    check:
      reservationId: absent
