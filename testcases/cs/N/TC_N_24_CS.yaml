id: TC_N_24_CS
name: Set Variable Monitoring - Periodic event
purpose: A Periodic monitor reports its variable at its interval.
source: {edition: 2025-12-03, page: 488}
use_cases: [N04, N08]
requirements: [N04.FR.01, N04.FR.08, N08.FR.05, N08.FR.06]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      wanted: "{{ monitor(monitored('number'), type='Periodic', value=values.aligned_interval, severity=5) }}"
  - use: MonitorsCleared
    with: {of: "{{ [wanted] }}", severities: [5]}
  # Part 6 has the vendor name the variable. One that the harness chose is no ground for a failure.
  - when: values.monitored_number == null
    use: MonitorsTried
    with: {like: ["{{ wanted }}"]}
  - use: MonitoringLevelSet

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
  - let: {monitor_id: "{{ answer.setMonitoringResult[0].id }}"}
  - step: 3-4
    expect: NotifyEvent
    where:
      eventData: {some: {variableMonitoringId: "{{ monitor_id }}"}}
    times: 3
    within: "{{ wanted.value }}"
    timing: {about: "{{ wanted.value }}", proved_by: periodic-monitor-too-fast}
    check:
      eventData:
        where:
          variableMonitoringId: "{{ monitor_id }}"
        each:
          trigger: Periodic
          component: "{{ wanted.component }}"
          variable: "{{ wanted.variable }}"
