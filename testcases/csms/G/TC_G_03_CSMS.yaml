id: TC_G_03_CSMS
name: Change Availability EVSE - Operative to inoperative
purpose: A CSMS takes an EVSE out of service.
source: {edition: 2025-12-03, page: 727}
use_cases: [G03]
certification: {profile: core}

main:
  - step: 1
    use: Unavailable
