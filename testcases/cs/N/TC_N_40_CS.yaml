id: TC_N_40_CS
name: Set Variable Monitoring - Replace Variable Monitor
purpose: A station replaces the monitor whose id a request names.
source: {edition: 2025-12-03, page: 511}
use_cases: [N04]
requirements: [N04.FR.12]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [evse] }}", severities: [4, 5]}
  - use: MonitorSet
    with: {like: "{{ monitor(evse, severity=5) }}"}
    save: old
  - let:
      wanted: "{{ monitor(old.installed, severity=4) }}"

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: Accepted
      setMonitoringResult[0].type: "{{ wanted.type }}"
      setMonitoringResult[0].component: "{{ wanted.component }}"
      setMonitoringResult[0].variable: "{{ wanted.variable }}"
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 3-4
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [DeltaMonitoring]
      componentVariable: "{{ [evse] }}"
    check:
      status: Accepted
  - step: 5-6
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [Delta]
      has: "{{ [monitor(wanted, value=null)] }}"
