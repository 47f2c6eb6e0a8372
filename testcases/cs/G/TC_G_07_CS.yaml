id: TC_G_07_CS
name: Change Availability Connector - Operative to inoperative
purpose: A connector that is made inoperative is reported Unavailable.
source: {edition: 2025-12-03, page: 261}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.04, G03.FR.06]
certification: {profile: core}

main:
  - step: 1
    use: Unavailable
    with: {level: connector}

post:
  - use: StatusKept
    with: {level: connector, status: Unavailable}
