id: TC_B_17_CS
name: Get Custom Report - with component/variable
purpose: A station reports the one variable that it is asked for.
source: {edition: 2025-12-03, page: 52}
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
    use: EvseStateReported
