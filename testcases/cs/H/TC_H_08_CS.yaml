id: TC_H_08_CS
name: Reserve an unspecified EVSE - Accepted
purpose: A reservation of no particular EVSE is accepted, and its token charges.
source: {edition: 2025-12-03, page: 287}
use_cases: [H01, H03]
requirements: [H01.FR.04, H01.FR.07, H01.FR.15, H03.FR.03]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  ReservationCtrlr.NonEvseSpecific: true

main:
  - let: {reservation_id: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ reservation_id }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
    check:
      status: Accepted
  - step: 3-4
    when: len(evse_ids) == 1
    use: AvailabilityReported
    with: {level: evse, status: Reserved}
  - {step: 5, use: ReservationUsed}
  - {step: 6, use: EnergyTransferStarted}

post:
  - use: ReservationNamed
    since: 5
    requirement: H01.FR.15
    with: {reservation_id: "{{ reservation_id }}"}
