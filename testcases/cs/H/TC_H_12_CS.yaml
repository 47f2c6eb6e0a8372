id: TC_H_12_CS
name: Reserve an unspecified EVSE - Unavailable
purpose: An inoperative station refuses a reservation of no particular EVSE.
source: {edition: 2025-12-03, page: 291}
use_cases: [H01]
requirements: [H01.FR.14]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  ReservationCtrlr.NonEvseSpecific: true

before:
  - use: Unavailable

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
    check:
      status: Unavailable

post:
  - {use: NothingReserved, requirement: H01.FR.14}
  - {use: StillUnavailable, requirement: H01.FR.14, with: {level: station}}
