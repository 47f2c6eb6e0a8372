id: TC_N_39_CS
name: Set Variable Monitoring - Component/Variable combination does NOT correspond
purpose: A station does not move a monitor to another variable.
source: {edition: 2025-12-03, page: 509}
use_cases: [N04]
requirements: [N04.FR.16]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      first: "{{ monitor(monitored('state')) }}"
      number: "{{ monitored('number') }}"
  - use: MonitorsCleared
    with: {of: "{{ [first, number] }}", severities: ["{{ values.monitor_severity }}"]}
  # Otherwise the refusal might be for the variable.
  - use: MonitorsTried
    with: {like: ["{{ monitor(number) }}"]}

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ first }}"]}
    check:
      setMonitoringResult[0].status: Accepted
      setMonitoringResult[0].id: present
      setMonitoringResult[0].type: "{{ first.type }}"
      setMonitoringResult[0].component: "{{ first.component }}"
      setMonitoringResult[0].variable: "{{ first.variable }}"
    save: answer
  - let:
      moved: "{{ monitor(number, id=answer.setMonitoringResult[0].id) }}"
  - step: 3-4
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ moved }}"]}
    check:
      setMonitoringResult[0].status: Rejected
      setMonitoringResult[0].type: "{{ moved.type }}"
      setMonitoringResult[0].component: "{{ moved.component }}"
      setMonitoringResult[0].variable: "{{ moved.variable }}"
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 5-6
    send: GetMonitoringReport
    with: {requestId: "{{ request_id }}"}
    check:
      status: Accepted
  - step: 7-8
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [monitor(first, id=moved.id)] }}"
