id: TC_G_15_CS
name: Change Availability Connector - Operative to operative
purpose: A station accepts the order to make an operative connector operative.
source: {edition: 2025-12-03, page: 271}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.03, G03.FR.04]
certification: {profile: core}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Operative, evse: "{{ evse_field('connector') }}"}
    check:
      status: Accepted
  # Part 6's post-scenario validation asks for statuses, but no step does: only a change is reported (G03.FR.04).

post:
  - use: StatusKept
    with: {level: connector, status: Available}
