id: TC_H_01_CS
name: Reserve a specific EVSE - Accepted - Valid idToken
purpose: The token of a reservation takes it up, and charges at the reserved EVSE.
source: {edition: 2025-12-03, page: 280}
use_cases: [H01, H03]
requirements: [H01.FR.15, H03.FR.01, H03.FR.09, H03.FR.10]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

main:
  - {step: 1, use: Reserved, save: reserved}
  - {step: 1, use: StillReserved, requirement: H01.FR.23}
  - {step: 2, use: ReservationUsed, with: {validates_status: true}}
  - {step: 3, use: EnergyTransferStarted}

post:
  - use: ReservationNamed
    since: 2
    requirement: H01.FR.15
    with: {reservation_id: "{{ reserved.reservation_id }}"}
