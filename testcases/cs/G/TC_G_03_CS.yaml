id: TC_G_03_CS
name: Change Availability EVSE - Operative to inoperative
purpose: An EVSE that is made inoperative reports each of its connectors Unavailable.
source: {edition: 2025-12-03, page: 257}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.04, G03.FR.06]
certification: {profile: core}

main:
  - step: 1
    use: Unavailable
    with: {level: evse}

post:
  - use: StatusKept
    with: {level: evse, status: Unavailable}
