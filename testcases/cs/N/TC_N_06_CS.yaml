id: TC_N_06_CS
name: Set Monitoring Base - test removal custom monitors
purpose: The base HardWiredOnly removes a custom monitor.
source: {edition: 2025-12-03, page: 463}
use_cases: [N03]
requirements: [N03.FR.01, N03.FR.05]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      station: "{{ ref('ChargingStation.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [station] }}"}
  - use: MonitorSet
    with: {like: "{{ monitor(station) }}"}
    save: delta

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [station] }}"
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 3-4
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [Delta]
      has: "{{ [delta.installed] }}"
    save: report
  - step: 3
    verify: report.parts
    check:
      tbc: false
  - step: 5-6
    send: SetMonitoringBase
    with: {monitoringBase: HardWiredOnly}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - let: {request_id: "{{ new_id() }}"}
  - step: 7-8
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [station] }}"
    check:
      status: EmptyResultSet
      statusInfo.reasonCode: {is: NotFound, or_absent: true}
