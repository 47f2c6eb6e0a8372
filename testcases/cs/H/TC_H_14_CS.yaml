id: TC_H_14_CS
name: Reserve an unspecified EVSE - Amount of EVSEs available equals the amount of reservations
purpose: Once there are as many reservations as EVSEs, every connector is Reserved.
source: {edition: 2025-12-03, page: 293}
use_cases: [H01]
requirements: [H01.FR.20]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  ReservationCtrlr.NonEvseSpecific: true

main:
  - step: 1-2
    for_each: one_connector_per_evse()
    steps:
      - send: ReserveNow
        with:
          id: "{{ new_id() }}"
          expiryDateTime: "{{ now() + 900 }}"
          idToken: "{{ spare_token(item) }}"
        check:
          status: Accepted
  - {step: 3-4, use: AvailabilityReported, since: 1, with: {level: station, status: Reserved}}

post:
  - {use: StillReserved, requirement: H01.FR.20, with: {of: "{{ connectors }}"}}
