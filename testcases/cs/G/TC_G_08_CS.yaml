id: TC_G_08_CS
name: Change Availability Connector - Inoperative to operative
purpose: A connector that is made operative again is reported Available.
source: {edition: 2025-12-03, page: 262}
use_cases: [G03]
requirements: [G03.FR.01, G03.FR.02, G03.FR.04, G03.FR.07]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: connector}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Operative, evse: "{{ evse_field('connector') }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Available}

post:
  - use: StatusKept
    with: {level: connector, status: Available}
