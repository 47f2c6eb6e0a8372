id: TC_B_12_CSMS
name: Get Base Report - ConfigurationInventory
purpose: A CSMS asks for the settings of a station, and takes in the report.
source: {edition: 2025-12-03, page: 640}
use_cases: [B07]
requirements: [B07.FR.07]
certification:
  profile: core
  when: feature("C-17") or feature("DM-0")

main:
  - request: GetBaseReport
    with: {requestId: "{{ new_id() }}", reportBase: ConfigurationInventory}
  - step: 1-2
    expect: GetBaseReport
    where: {reportBase: ConfigurationInventory}
    check:
      requestId: {min: 0}
    reply: {status: Accepted}
    save: asked

post:
  - let: {parts: "{{ report_parts(asked) }}"}
  - for_each: parts
    steps:
      - send: NotifyReport
        with: "{{ item }}"
  - when: operator_confirms()
    observe: csms_shows_report
    with: {station_id: "{{ played().id }}", entries: "{{ len(parts.reportData) }}"}
    is: true

cleanup:
  # A pass says what it has left out.
  - assert: operator_confirms()
    says: the operator was asked what the CSMS shows, as Part 6 has it (values.confirms_by_operator)
    warn: true
