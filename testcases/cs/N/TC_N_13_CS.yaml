id: TC_N_13_CS
name: Set Variable Monitoring - Value out of range - Threshold monitor
purpose: A station refuses a threshold above the variable's maxLimit.
source: {edition: 2025-12-03, page: 475}
use_cases: [N04]
requirements: [N04.FR.06]
certification:
  profile: core
  when: feature("DM-0")

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let:
      number: "{{ monitored('limited') }}"
      wanted: "{{ monitor(number, type='UpperThreshold', value=number.beyond) }}"
  - use: MonitorsCleared
    with: {of: "{{ [wanted] }}", severities: ["{{ values.monitor_severity }}"]}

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
      setMonitoringResult[0].statusInfo.reasonCode: {is: ValueOutOfRange, or_absent: true}

post:
  - use: MonitorsListed
    requirement: N04.FR.06
