id: TC_H_09_CS
name: Reserve an unspecified EVSE - Occupied - EVSE Reserved
purpose: With every EVSE reserved, a reservation of no particular EVSE is refused.
source: {edition: 2025-12-03, page: 289}
use_cases: [H01]
requirements: [H01.FR.11]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  ReservationCtrlr.NonEvseSpecific: true

before:
  - for_each: one_connector_per_evse()
    steps:
      - {use: Reserved, at: "{{ item }}", with: {token: "{{ spare_token(item) }}"}}

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
    check:
      status: Occupied

post:
  - {use: StillReserved, requirement: H01.FR.23, with: {of: "{{ connectors }}"}}
