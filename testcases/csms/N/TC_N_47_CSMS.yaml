id: TC_N_47_CSMS
name: Get Monitoring report - Report all
purpose: A CSMS asks for all of a station's monitors.
source: {edition: 2025-12-03, page: 874}
use_cases: [N02]
certification:
  profile: core
  when: feature("DM-0")

main:
  - request: GetMonitoringReport
    with:
      requestId: "{{ new_id() }}"
  - step: 1-2
    expect: GetMonitoringReport
    check:
      monitoringCriteria: absent
      componentVariable: absent
    reply: {status: Accepted}
    save: asked
  - for_each: monitoring_report_parts(asked)
    steps:
      - step: 3-4
        send: NotifyMonitoringReport
        with: "{{ item }}"
