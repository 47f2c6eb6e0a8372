id: TC_N_02_CS
name: Get Monitoring Report - with component/variable
purpose: A monitoring report has the monitors of the components and variables that were asked for.
source: {edition: 2025-12-03, page: 457}
use_cases: [N02]
requirements: [N02.FR.01, N02.FR.03, N02.FR.04, N02.FR.05, N02.FR.08, N02.FR.09]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      station: "{{ ref('ChargingStation.AvailabilityState') }}"
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [station, evse] }}", severities: []}
  - use: MonitorSet
    with: {like: "{{ monitor(station) }}", may_exist: true}
  - use: MonitorSet
    with: {like: "{{ monitor(evse) }}", may_exist: true}

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [station, {'component': evse.component}] }}"
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 3-4
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [monitor(station, value=null), monitor(evse, value=null)] }}"
    save: report
  - step: 3
    verify: report.parts
    check:
      monitor:
        - or_absent: true
          each:
            component.name: {one_of: [ChargingStation, EVSE]}
  - step: 3
    verify: report.parts
    where:
      monitor: {some: {variable.name: AvailabilityState}}
    check:
      monitor:
        where:
          variable.name: AvailabilityState
        each:
          variableMonitoring[*].type: Delta
