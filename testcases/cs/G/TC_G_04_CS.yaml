id: TC_G_04_CS
name: Change Availability EVSE - Inoperative to operative
purpose: An EVSE that is made operative again reports each of its connectors Available.
source: {edition: 2025-12-03, page: 258}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.04, G03.FR.07]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: evse}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Operative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Accepted
  - step: 3-4
    use: AvailabilityReported
    with: {level: evse, status: Available}

post:
  - use: StatusKept
    with: {level: evse, status: Available}
