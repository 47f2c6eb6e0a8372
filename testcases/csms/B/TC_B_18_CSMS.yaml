id: TC_B_18_CSMS
name: Get Custom Report - with componentCriteria and component/variables
purpose: A CSMS asks for a variable of the components that meet a criterion.
source: {edition: 2025-12-03, page: 643}
use_cases: [B08]
requirements: [B08.FR.01, B08.FR.03]
certification:
  profile: core
  when: feature("DM-0")

main:
  - request: GetReport
    with:
      requestId: "{{ new_id() }}"
      componentCriteria: [Problem]
      componentVariable:
        - {component: {name: EVSE, evse: {id: "{{ connector.evse_id }}"}}, variable: {name: AvailabilityState}}
  - step: 1-2
    expect: GetReport
    check:
      componentCriteria: {is: [Problem]}
      componentVariable[0].component.name: EVSE
      componentVariable[0].component.evse.id: "{{ connector.evse_id }}"
      componentVariable[0].variable.name: AvailabilityState
    reply: {status: EmptyResultSet}
  - request: GetReport
    with:
      requestId: "{{ new_id() }}"
      componentCriteria: [Available]
      componentVariable:
        - {component: {name: EVSE, evse: {id: "{{ connector.evse_id }}"}}, variable: {name: AvailabilityState}}
  - step: 3-4
    expect: GetReport
    check:
      componentCriteria: {is: [Available]}
      componentVariable[0].component.name: EVSE
      componentVariable[0].component.evse.id: "{{ connector.evse_id }}"
      componentVariable[0].variable.name: AvailabilityState
    reply: {status: Accepted}
    save: asked
  - for_each: report_parts(asked)
    steps:
      - step: 5-6
        send: NotifyReport
        with: "{{ item }}"
