id: TC_G_05_CS
name: Change Availability Charging Station - Operative to inoperative
purpose: A station that is made inoperative reports every connector Unavailable.
source: {edition: 2025-12-03, page: 259}
use_cases: [G04]
requirements: [G04.FR.01, G04.FR.02, G04.FR.03, G04.FR.05, G04.FR.07]
certification: {profile: core}

main:
  - step: 1
    use: Unavailable
    with: {level: station}

post:
  - use: StatusKept
    with: {level: station, status: Unavailable}
