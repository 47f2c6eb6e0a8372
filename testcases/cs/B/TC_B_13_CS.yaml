id: TC_B_13_CS
name: Get Base Report - FullInventory
purpose: A station reports its whole device model, with every required variable and the characteristics of each.
source: {edition: 2025-12-03, page: 47}
use_cases: [B07]
requirements: [B07.FR.01, B07.FR.03, B07.FR.04, B07.FR.08, B07.FR.10, B07.FR.12]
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
  - step: 3
    verify: reports
    where:
      reportData: {some: {variableCharacteristics.dataType: {one_of: [OptionList, SequenceList, MemberList]}}}
    when: any(kind in ["OptionList", "SequenceList", "MemberList"] for kind in reports.reportData.variableCharacteristics.dataType)
    check:
      reportData:
        where:
          variableCharacteristics.dataType: {one_of: [OptionList, SequenceList, MemberList]}
        each:
          variableCharacteristics.valuesList: present

post:
  - verify: reports
    check:
      reportData:
        or_absent: true
        each:
          variableCharacteristics: present
  - assert: unreported(reports) == []
    says: the report has every required variable
    proved_by: report-lacks-variables
  - assert: unreported(reports, ["Connector.AvailabilityState", "OCPPCommCtrlr.ActiveNetworkProfile"]) == []
    says: the report has the variables that the errata made required
    proved_by: report-lacks-newer-variables
