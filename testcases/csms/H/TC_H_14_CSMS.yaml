id: TC_H_14_CSMS
name: Reserve an unspecified EVSE - Amount of EVSEs available equals the amount of reservations
purpose: A CSMS makes as many reservations for any EVSE as the station has EVSEs.
source: {edition: 2025-12-03, page: 741}
use_cases: [H01]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

main:
  - step: 1-4
    use: AnyEvseReserved
    with: {count: "{{ len(evse_ids) }}"}
