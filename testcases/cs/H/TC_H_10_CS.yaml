id: TC_H_10_CS
name: Reserve an unspecified EVSE - Occupied - EVSE Occupied
purpose: With an EV charging at every EVSE, a reservation of no particular EVSE is refused.
source: {edition: 2025-12-03, page: 290}
use_cases: [H01]
requirements: [H01.FR.13]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  ReservationCtrlr.NonEvseSpecific: true

before:
  - for_each: one_connector_per_evse()
    steps:
      - {use: Authorized, at: "{{ item }}", with: {token: "{{ token_for(item) }}"}}
      - {use: EnergyTransferStarted, at: "{{ item }}"}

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
  - {use: NothingReserved, requirement: H01.FR.11}
  - for_each: one_connector_per_evse()
    requirement: H01.FR.11
    steps:
      - {use: EnergyKeepsFlowing, at: "{{ item }}"}
