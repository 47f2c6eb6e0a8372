id: TC_N_03_CS
name: Get Monitoring Report - with component criteria and component/variable
purpose: A monitoring report has only the monitors that meet both the criteria and the list of variables.
source: {edition: 2025-12-03, page: 459}
use_cases: [N02]
requirements: [N02.FR.01, N02.FR.03, N02.FR.04, N02.FR.05, N02.FR.09, N02.FR.10, N02.FR.13]
certification:
  profile: core
  when: feature("DM-0")

before:
  # Part 6 prepares a Periodic monitor on the station's Power, and then validates a Delta on its AvailabilityState.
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
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [ThresholdMonitoring]
      componentVariable: "{{ [station, evse] }}"
    check:
      status: EmptyResultSet
      statusInfo.reasonCode: {is: NotFound, or_absent: true}
  - let:
      first_id: "{{ request_id }}"
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 3-4
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [DeltaMonitoring]
      componentVariable: "{{ [station, evse] }}"
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 5-6
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [Delta]
      has: "{{ [monitor(station, value=null), monitor(evse, value=null)] }}"

post:
  - absent: NotifyMonitoringReport
    since: 1
    where: {requestId: "{{ first_id }}"}
