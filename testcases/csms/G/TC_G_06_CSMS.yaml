id: TC_G_06_CSMS
name: Change Availability Charging Station - Inoperative to operative
purpose: A CSMS puts the whole station back into service.
source: {edition: 2025-12-03, page: 730}
use_cases: [G04]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: station}

main:
  # The manual action of Part 6 says Inoperative; its validation and its title say Operative.
  - request: ChangeAvailability
    with:
      operationalStatus: Operative
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Operative
      evse: absent
    reply: {status: Accepted}
  - step: 3-4
    report_status: {of: all_connectors, is: Available}
