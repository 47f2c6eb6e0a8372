id: TC_N_01_CSMS
name: Get Monitoring Report - with monitoringCriteria
purpose: A CSMS asks for the monitors of one kind, and shows them.
source: {edition: 2025-12-03, page: 844}
use_cases: [N02]
requirements: [N02.FR.05, N02.FR.10]
certification:
  profile: core
  when: feature("DM-0")

before:
  - use: MonitoringLimitRead

main:
  - request: GetMonitoringReport
    with:
      requestId: "{{ new_id() }}"
      monitoringCriteria: [DeltaMonitoring]
  - step: 1-2
    expect: GetMonitoringReport
    check:
      monitoringCriteria: {is: [DeltaMonitoring]}
      componentVariable: absent
    reply: {status: EmptyResultSet}
  - request: GetMonitoringReport
    with:
      requestId: "{{ new_id() }}"
      monitoringCriteria: [ThresholdMonitoring]
  - step: 3-4
    expect: GetMonitoringReport
    check:
      monitoringCriteria: {is: [ThresholdMonitoring]}
      componentVariable: absent
    reply: {status: Accepted}
    save: asked
  - let: {parts: "{{ monitoring_report_parts(asked) }}"}
  - for_each: parts
    steps:
      - step: 5-6
        send: NotifyMonitoringReport
        with: "{{ item }}"

post:
  - when: operator_confirms()
    observe: csms_shows_monitors
    with: {station_id: "{{ played().id }}", ids: "{{ text(parts.monitor.variableMonitoring.id) }}"}
    is: true

cleanup:
  # A pass says what it has left out.
  - assert: operator_confirms()
    says: the operator was asked what the CSMS shows, as Part 6 has it (values.confirms_by_operator)
    warn: true
