id: TC_B_53_CS
name: Get Base Report - Test mandatory DM variables via FullInventory
purpose: A station has every required variable, and reports each standard one in the right form.
source: {edition: 2025-12-03, page: 86}
use_cases: [B07]
certification: {profile: core}

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetBaseReport
    with: {requestId: "{{ request_id }}", reportBase: FullInventory}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 3-4
    expect: NotifyReport
    until: not message.tbc
    check:
      requestId: "{{ request_id }}"
      generatedAt: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
      seqNo: "{{ index }}"
    save: reports

post:
  - assert: unreported(reports) == []
    says: the report has every required variable
    proved_by: report-lacks-variables
  - assert: unreported(reports, ["Connector.AvailabilityState", "OCPPCommCtrlr.ActiveNetworkProfile"]) == []
    says: the report has the variables that the errata made required
    proved_by: report-lacks-newer-variables
  - assert: lacking_values_list(reports) == []
    says: every list variable has a valuesList that is not empty
    proved_by: report-empties-values-lists
  - assert: outside_values_list(reports) == []
    says: the value of every list variable is made of its valuesList
    proved_by: report-value-not-in-list
  - assert: revealing_value(reports) == []
    says: no WriteOnly variable shows its value
    proved_by: report-reveals-write-only
  - assert: lacking_value(reports) == []
    says: every variable that can be read has its value
    proved_by: report-omits-values
  - assert: escaping_declarations(reports) == []
    says: no standard variable escapes a check by a type, mutability or value that Part 2 does not give it
    proved_by: lists-reported-as-strings
  - assert: differing_declarations(reports) == []
    says: every standard variable has the type, unit, mutability and values of Part 2
    warn: true
    proved_by: seconds-reported-as-minutes
  - verify: reports
    where:
      reportData: {some: {component.name: EVSE, variable.name: Power, variable.instance: absent}}
    check:
      reportData:
        where: {component.name: EVSE, variable.name: Power, variable.instance: absent}
        each:
          variableCharacteristics.maxLimit: present
