id: TC_H_24_CS
name: Reserve an unspecified EVSE - GroupIdToken
purpose: A reservation of no particular EVSE takes the last free one, and a token of its group charges there.
source: {edition: 2025-12-03, page: 307}
use_cases: [H03]
requirements: [H03.FR.06]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  ReservationCtrlr.NonEvseSpecific: true

before:
  - use: CacheCleared
  - for_each: one_connector_per_evse()[1:]
    steps:
      - {use: Reserved, at: "{{ item }}", with: {token: "{{ spare_token(item) }}"}}

main:
  - let: {reservation_id: "{{ new_id() }}"}
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ reservation_id }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
      groupIdToken: "{{ values.group_idtoken }}"
    check:
      status: Accepted
  - {step: 3-4, use: AvailabilityReported, with: {level: evse, status: Reserved}}
  - step: 5
    use: ReservationUsed
    with: {token: "{{ values.valid_idtoken2 }}", group: "{{ values.group_idtoken }}"}
  - {step: 6, use: EnergyTransferStarted}

post:
  - use: ReservationNamed
    since: 5
    requirement: H01.FR.15
    with: {reservation_id: "{{ reservation_id }}"}
