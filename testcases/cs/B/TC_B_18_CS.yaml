id: TC_B_18_CS
name: Get Custom Report - with component criteria and component/variable
purpose: A station reports a variable only if its component meets the criterion too.
source: {edition: 2025-12-03, page: 53}
use_cases: [B08]
requirements: [B08.FR.01, B08.FR.03, B08.FR.04, B08.FR.05, B08.FR.11, B08.FR.12, B08.FR.14, B08.FR.15]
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
    with: {criteria: [Available]}
  - step: 5-6
    send: GetReport
    with:
      requestId: "{{ new_id() }}"
      componentCriteria: [Problem]
      componentVariable: [{component: {name: EVSE, evse: {id: 1}}, variable: {name: AvailabilityState}}]
    check:
      status: EmptyResultSet
      statusInfo.reasonCode: {is: NotFound, or_absent: true}

post:
  - absent: NotifyReport
    requirement: B08.FR.15
    during: "{{ timeouts.tolerance }}"
