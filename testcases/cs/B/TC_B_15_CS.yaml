id: TC_B_15_CS
name: Get Base Report - Not Supported base report
purpose: A station without the SummaryInventory says so, and sends no report.
source: {edition: 2025-12-03, page: 49}
use_cases: [B07]
requirements: [B07.FR.02]
certification:
  profile: core
  when: not feature("C-56")
prerequisites:
  applies:
    - that: not feature("C-56")
      says: the station has no SummaryInventory

main:
  - step: 1-2
    send: GetBaseReport
    with: {requestId: "{{ new_id() }}", reportBase: SummaryInventory}
    check:
      status: NotSupported
      statusInfo.reasonCode: {is: UnsupportedParam, or_absent: true}
  - step: 2
    absent: NotifyReport
    during: "{{ timeouts.message }}"
