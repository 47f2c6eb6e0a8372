id: TC_B_12_CS
name: Get Base Report - ConfigurationInventory
purpose: A station reports the variables that can be set, and no others.
source: {edition: 2025-12-03, page: 46}
use_cases: [B07]
requirements: [B07.FR.01, B07.FR.03, B07.FR.04, B07.FR.07, B07.FR.10, B07.FR.12]
certification: {profile: core}

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetBaseReport
    with: {requestId: "{{ request_id }}", reportBase: ConfigurationInventory}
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
          variableAttribute:
            some:
              mutability: {one_of: [ReadWrite, WriteOnly]}
  - assert: unreported(reports, required_settings()) == []
    says: the report has every required variable that can be set
    proved_by: report-lacks-variables
