id: TC_G_10_CS
name: Change Availability EVSE - Inoperative to inoperative
purpose: A station accepts the order to make an inoperative EVSE inoperative.
source: {edition: 2025-12-03, page: 264}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.03, G03.FR.04]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: evse}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Accepted
  # Part 6's post-scenario validation asks for statuses, but no step does: only a change is reported (G03.FR.04).

post:
  - use: StatusKept
    with: {level: evse, status: Unavailable}
