id: TC_N_09_CS
name: Set Variable Monitoring - Multiple elements on different component and variable
purpose: A station sets monitors on two components in one request, and reports both.
source: {edition: 2025-12-03, page: 468}
use_cases: [N04]
requirements: [N04.FR.01, N04.FR.02, N04.FR.08, N04.FR.11]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      station: "{{ ref('ChargingStation.AvailabilityState') }}"
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  # Part 6 sends the configured severity, and validates 8.
  - let:
      first: "{{ monitor(evse, severity=8) }}"
      second: "{{ monitor(station, severity=8) }}"
  - use: MonitorsCleared
    with: {of: "{{ [evse, station] }}", severities: [8]}

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: "{{ [first, second] }}"}
    check:
      setMonitoringResult:
        - some:
            status: Accepted
            id: present
            type: "{{ first.type }}"
            severity: "{{ first.severity }}"
            component: "{{ first.component }}"
            variable: "{{ first.variable }}"
            statusInfo.reasonCode: {is: NoError, or_absent: true}
        - some:
            status: Accepted
            id: present
            type: "{{ second.type }}"
            severity: "{{ second.severity }}"
            component: "{{ second.component }}"
            variable: "{{ second.variable }}"
            statusInfo.reasonCode: {is: NoError, or_absent: true}
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 3-4
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [evse, station] }}"
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 5-6
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [monitor(first, value=null), monitor(second, value=null)] }}"
