id: TC_B_14_CS
name: Get Base Report - SummaryInventory
purpose: A station reports the availability of itself and of each EVSE.
source: {edition: 2025-12-03, page: 48}
use_cases: [B07]
requirements: [B07.FR.01, B07.FR.03, B07.FR.04, B07.FR.09, B07.FR.10, B07.FR.12]
certification:
  profile: core
  when: feature("C-56") or feature("DM-0")
prerequisites:
  applies:
    - that: feature("C-56") or feature("DM-0")
      says: the station has the SummaryInventory

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetBaseReport
    with: {requestId: "{{ request_id }}", reportBase: SummaryInventory}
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
  # A connector is due only where it differs from its EVSE, which on an idle station none does.
  - assert: unreported(reports, ["ChargingStation.AvailabilityState", "EVSE.AvailabilityState"]) == []
    says: the report has the AvailabilityState of the station and of every EVSE
    proved_by: summary-lacks-evses
