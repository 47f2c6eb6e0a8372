id: TC_H_01_CSMS
name: Reserve a specific EVSE - Accepted - Valid idToken
purpose: A CSMS reserves one EVSE.
source: {edition: 2025-12-03, page: 737}
use_cases: [H01, H03]
certification:
  profile: core
  when: feature("R-0")

main:
  - step: 1
    use: Reserved
