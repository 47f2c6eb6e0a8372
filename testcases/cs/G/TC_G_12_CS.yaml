id: TC_G_12_CS
name: Change Availability Charging Station - Operative to operative
purpose: An operative station accepts the order to be operative.
source: {edition: 2025-12-03, page: 267}
use_cases: [G04]
requirements: [G04.FR.01, G04.FR.02, G04.FR.03, G04.FR.04, G04.FR.05]
certification: {profile: core}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Operative}
    check:
      status: Accepted
  # Part 6's post-scenario validation asks for statuses, but no step does: only a change is reported (G04.FR.05).

post:
  - use: StatusKept
    with: {level: station, status: Available}
