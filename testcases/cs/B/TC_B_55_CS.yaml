id: TC_B_55_CS
name: Get Custom Report - with component/variable/instance
purpose: Asked for one instance of a variable, a station reports that one alone.
source: {edition: 2025-12-03, page: 88}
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
      variables: [{component: {name: DeviceDataCtrlr}, variable: {name: ItemsPerMessage, instance: GetReport}}]
    save: custom
  - step: 3
    verify: custom.reports
    some:
      reportData[0].component.name: DeviceDataCtrlr
      reportData[0].variable.name: ItemsPerMessage
      reportData[0].variable.instance: GetReport
