id: TC_H_06_CS
name: Reserve a specific EVSE - Unavailable
purpose: An inoperative EVSE cannot be reserved.
source: {edition: 2025-12-03, page: 284}
use_cases: [H01]
requirements: [H01.FR.14]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: Unavailable, with: {level: evse}}

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken2 }}"
      evseId: "{{ connector.evse_id }}"
    check:
      status: Unavailable

post:
  - {use: NothingReserved, requirement: H01.FR.14}
  - {use: StillUnavailable, requirement: H01.FR.14, with: {level: evse}}
