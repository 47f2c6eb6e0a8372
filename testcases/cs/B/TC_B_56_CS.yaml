id: TC_B_56_CS
name: Get Custom Report - with component/variable, but no evseId
purpose: Asked for a variable of the EVSE component without an id, a station reports it for every EVSE.
source: {edition: 2025-12-03, page: 89}
use_cases: [B08]
requirements: [B08.FR.01, B08.FR.03, B08.FR.04, B08.FR.11, B08.FR.12, B08.FR.14]
certification:
  profile: core
  when: feature("DM-0")
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has custom reports

main:
  - step: 1-4
    use: Reported
    with:
      variables: [{component: {name: EVSE}, variable: {name: AvailabilityState}}]
    save: custom
  - step: 3
    assert: unreported(custom.reports, ["EVSE.AvailabilityState"]) == []
    says: the report has every EVSE
    proved_by: custom-report-has-first-match
