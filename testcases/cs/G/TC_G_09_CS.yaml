id: TC_G_09_CS
name: Change Availability EVSE - Operative to operative
purpose: A station accepts the order to make an operative EVSE operative.
source: {edition: 2025-12-03, page: 263}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.03, G03.FR.04]
certification: {profile: core}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Operative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Accepted

post:
  - use: StatusKept
    with: {level: evse, status: Available}
