id: TC_B_54_CS
name: Get Custom Report - with component/variable, but no instance
purpose: Asked for a variable without an instance, a station reports every instance of it.
source: {edition: 2025-12-03, page: 87}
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
      variables: [{component: {name: DeviceDataCtrlr}, variable: {name: ItemsPerMessage}}]
    save: custom
  # Part 6 has GetVariable for GetVariables, an order that Part 2 does not ask for, and no SetVariables (B08.FR.21).
  - step: 3
    assert: unreported(custom.reports, ["DeviceDataCtrlr.ItemsPerMessage[" + each + "]" for each in ["GetReport", "GetVariables", "SetVariables"]]) == []
    says: the report has every instance
    proved_by: custom-report-has-first-match
