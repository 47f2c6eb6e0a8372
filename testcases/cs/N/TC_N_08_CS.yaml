id: TC_N_08_CS
name: Set Variable Monitoring - one setMonitoringData element
purpose: A station sets one monitor, and reports it.
source: {edition: 2025-12-03, page: 466}
use_cases: [N04]
requirements: [N04.FR.01, N04.FR.02, N04.FR.08, N04.FR.11]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      wanted: "{{ monitor(monitored('state'), severity=8) }}"
  - use: MonitorsCleared
    with: {of: "{{ [wanted] }}", severities: [8]}

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: Accepted
      setMonitoringResult[0].type: "{{ wanted.type }}"
      setMonitoringResult[0].severity: "{{ wanted.severity }}"
      setMonitoringResult[0].component: "{{ wanted.component }}"
      setMonitoringResult[0].variable: "{{ wanted.variable }}"
      setMonitoringResult[0].statusInfo.reasonCode: {is: NoError, or_absent: true}
    save: answer
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 3-4
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [{'component': wanted.component, 'variable': wanted.variable}] }}"
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 5-6
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [monitor(wanted, id=answer.setMonitoringResult[0].id, value=null)] }}"
