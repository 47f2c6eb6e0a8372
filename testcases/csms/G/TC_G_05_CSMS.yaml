id: TC_G_05_CSMS
name: Change Availability Charging Station - Operative to inoperative
purpose: A CSMS takes the whole station out of service.
source: {edition: 2025-12-03, page: 729}
use_cases: [G04]
certification: {profile: core}

main:
  - request: ChangeAvailability
    with:
      operationalStatus: Inoperative
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Inoperative
      evse: absent
    reply: {status: Accepted}
  - step: 3-4
    report_status: {of: all_connectors, is: Unavailable}
