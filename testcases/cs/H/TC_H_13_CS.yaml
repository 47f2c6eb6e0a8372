id: TC_H_13_CS
name: Reserve an unspecified EVSE - Rejected
purpose: Without NonEvseSpecific, a reservation of no particular EVSE is rejected.
source: {edition: 2025-12-03, page: 292}
use_cases: [H01]
requirements: [H01.FR.19]
certification:
  profile: core
  when: feature("R-0") and not feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
    check:
      status: Rejected

post:
  - {use: NothingReserved, requirement: H01.FR.19}
