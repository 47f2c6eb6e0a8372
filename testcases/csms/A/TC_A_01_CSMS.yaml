id: TC_A_01_CSMS
name: Basic Authentication - Valid username/password combination
purpose: A CSMS lets a station in that shows its identity and password.
source: {edition: 2025-12-03, page: 609}
use_cases: [A00, B01]
requirements: [A00.FR.204, B01.FR.02]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_station("password")
      says: a station with a password is configured on security profile 1 or 2

main:
  - step: 2
    use: Connected
    with: {station: password}
  - step: 3-4
    send: BootNotification
    check:
      status: Accepted
  - step: 5-6
    report_status: {of: all_connectors, is: Available}
