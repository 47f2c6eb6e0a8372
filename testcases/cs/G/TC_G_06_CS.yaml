id: TC_G_06_CS
name: Change Availability Charging Station - Inoperative to operative
purpose: A station that is made operative again reports every connector Available.
source: {edition: 2025-12-03, page: 260}
use_cases: [G04]
requirements: [G04.FR.01, G04.FR.02, G04.FR.03, G04.FR.05, G04.FR.08]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: station}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Operative}
    check:
      status: Accepted
  - step: 3-4
    use: AvailabilityReported
    with: {level: station, status: Available}

post:
  - use: StatusKept
    with: {level: station, status: Available}
