id: TC_B_13_CSMS
name: Get Base Report - FullInventory
purpose: A CSMS asks for the whole device model, and takes in the report.
source: {edition: 2025-12-03, page: 641}
use_cases: [B07]
requirements: [B07.FR.08]
certification:
  profile: core
  when: feature("C-50.2")

main:
  - request: GetBaseReport
    with: {requestId: "{{ new_id() }}", reportBase: FullInventory}
  - step: 1-2
    expect: GetBaseReport
    where: {reportBase: FullInventory}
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
