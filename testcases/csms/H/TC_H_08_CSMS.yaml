id: TC_H_08_CSMS
name: Reserve an unspecified EVSE - Accepted
purpose: A CSMS reserves whichever EVSE is free.
source: {edition: 2025-12-03, page: 740}
use_cases: [H01, H03]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

main:
  - step: 1-4
    use: AnyEvseReserved
