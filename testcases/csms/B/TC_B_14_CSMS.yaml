id: TC_B_14_CSMS
name: Get Base Report - SummaryInventory
purpose: A CSMS fetches the summary of a station's state, and shows it.
source: {edition: 2025-12-03, page: 642}
use_cases: [B07]
requirements: [B07.FR.09]

main:
  - request: GetBaseReport
    with: {requestId: "{{ new_id() }}", reportBase: SummaryInventory}
  - step: 1-2
    expect: GetBaseReport
    where: {reportBase: SummaryInventory}
    optional: true
    within: "{{ timeouts.message }}"
    check:
      requestId: {min: 0}
    reply: {status: Accepted}
    save: asked
  - when: asked == null
    give_up: The CSMS did not send the request. Part 6 has this case only for one that can ask for a SummaryInventory.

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
