id: TC_H_23_CS
name: Reserve a specific EVSE - Replace reservation
purpose: A reservation with a known id replaces the earlier one, and the new token charges.
source: {edition: 2025-12-03, page: 305}
use_cases: [H01]
requirements: [H01.FR.02]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: Reserved, save: reserved}

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ reserved.reservation_id }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken2 }}"
      evseId: "{{ connector.evse_id }}"
    check:
      status: Accepted
  # Part 6 validates a Reserved status here. Nothing has changed, so the station need not report it again.
  - {step: 3, use: StillReserved}
  - {step: 3, use: ReservationUsed, with: {token: "{{ values.valid_idtoken2 }}"}}
  - {step: 4, use: EnergyTransferStarted}

post:
  - use: ReservationNamed
    since: 3
    requirement: H01.FR.15
    with: {reservation_id: "{{ reserved.reservation_id }}"}
