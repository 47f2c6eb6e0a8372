id: TC_B_16_CS
name: Get Custom Report - with component criteria
purpose: Asked for its enabled components, a station reports each of them, and no disabled one.
source: {edition: 2025-12-03, page: 50}
use_cases: [B08]
requirements: [B08.FR.01, B08.FR.03, B08.FR.04, B08.FR.07, B08.FR.09, B08.FR.10, B08.FR.12, B08.FR.13, B08.FR.14,
  B06.FR.09]
certification:
  profile: core
  when: feature("DM-0")
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has custom reports

before:
  - send: GetBaseReport
    with: {requestId: "{{ new_id() }}", reportBase: FullInventory}
    check:
      status: Accepted
  - expect: NotifyReport
    until: not message.tbc
    save: inventory

main:
  # Part 6 expects nothing but Enabled variables. B08.FR.09 leads: components are reported, also those without one.
  # The general rule `report-content` fails an Enabled that is false.
  - step: 1-4
    use: Reported
    with: {criteria: [Enabled]}
    save: custom
  - for_each: entries_named(custom.reports, "Enabled")
    steps:
      - let: {is_secret: "{{ 'WriteOnly' in (item.variableAttribute.mutability or []) }}"}
      - step: 5-6
        send: GetVariables
        with:
          getVariableData: [{component: "{{ item.component }}", variable: "{{ item.variable }}"}]
        check:
          getVariableResult[0].attributeStatus: "{{ 'Rejected' if is_secret else 'Accepted' }}"
          getVariableResult[0].attributeValue: {is: "true", when: not is_secret}

post:
  - assert: lacking_entries(custom.reports, switched_on(inventory, "Enabled")) == []
    says: the report has every Enabled that is true in the FullInventory
    proved_by: custom-report-has-first-match
  # The header names the other criteria and their OR, which no step of Part 6 tries.
  - requirement: B08.FR.13
    steps:
      - send: GetReport
        with: {requestId: "{{ new_id() }}", componentCriteria: [Problem, Active, Enabled]}
        check:
          status: {one_of: [Accepted, NotSupported]}
        save: answer
      - when: answer.status == "Accepted"
        steps:
          - expect: NotifyReport
            until: not message.tbc
            save: either
          - for_each: '["Problem", "Active", "Enabled"]'
            steps:
              - assert: lacking_entries(either, switched_on(inventory, item)) == []
                says: the report has every {{ item }} that is true in the FullInventory
                proved_by: custom-report-has-first-match
