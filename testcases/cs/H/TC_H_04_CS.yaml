id: TC_H_04_CS
name: Reserve a specific EVSE - Occupied - EVSE Occupied
purpose: An EVSE at which an EV charges cannot be reserved.
source: {edition: 2025-12-03, page: 283}
use_cases: [H01]
requirements: [H01.FR.13]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken2 }}"
      evseId: "{{ connector.evse_id }}"
    check:
      status: Occupied

post:
  - {use: NothingReserved, requirement: H01.FR.11}
  - {use: EnergyKeepsFlowing, requirement: H01.FR.11}
