id: TC_H_03_CS
name: Reserve a specific EVSE - Occupied - EVSE Reserved
purpose: An EVSE that is reserved cannot be reserved again.
source: {edition: 2025-12-03, page: 282}
use_cases: [H01]
requirements: [H01.FR.11]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - use: Reserved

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
  - {use: StillReserved, requirement: H01.FR.23}
