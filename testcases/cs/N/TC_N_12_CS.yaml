id: TC_N_12_CS
name: Set Variable Monitoring - Value out of range - Delta monitor
purpose: A station refuses a Delta monitor with a negative value.
source: {edition: 2025-12-03, page: 474}
use_cases: [N04]
requirements: [N04.FR.14]
certification:
  profile: core
  when: feature("DM-0")

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let:
      wanted: "{{ monitor(monitored('number'), value=-1) }}"
  - use: MonitorsCleared
    with: {of: "{{ [wanted] }}", severities: ["{{ values.monitor_severity }}"]}
  # Otherwise the refusal might be for the variable.
  - use: MonitorsTried
    with: {like: ["{{ monitor(wanted, value=1) }}"]}

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: Rejected
      setMonitoringResult[0].id: absent
      setMonitoringResult[0].type: "{{ wanted.type }}"
      setMonitoringResult[0].severity: "{{ wanted.severity }}"
      setMonitoringResult[0].component: "{{ wanted.component }}"
      setMonitoringResult[0].variable: "{{ wanted.variable }}"
      setMonitoringResult[0].statusInfo.reasonCode: {one_of: [ValueOutOfRange, ValuePositiveOnly], or_absent: true}

post:
  - use: MonitorsListed
    requirement: N04.FR.14
