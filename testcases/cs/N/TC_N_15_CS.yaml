id: TC_N_15_CS
name: Set Variable Monitoring - Duplicate Variable type/severity combination
purpose: A station refuses a second monitor of the same type and severity on one variable.
source: {edition: 2025-12-03, page: 476}
use_cases: [N04]
requirements: [N04.FR.10]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      wanted: "{{ monitor(ref('EVSE.AvailabilityState')) }}"
  - use: MonitorsCleared
    with: {of: "{{ [wanted] }}", severities: ["{{ values.monitor_severity }}"]}

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: "{{ [wanted, wanted] }}"}
    check:
      setMonitoringResult:
        - some:
            status: Accepted
            id: present
            type: "{{ wanted.type }}"
            severity: "{{ wanted.severity }}"
            component: "{{ wanted.component }}"
            variable: "{{ wanted.variable }}"
            statusInfo.reasonCode: {is: NoError, or_absent: true}
        - some:
            status: Duplicate
            type: "{{ wanted.type }}"
            severity: "{{ wanted.severity }}"
            component: "{{ wanted.component }}"
            variable: "{{ wanted.variable }}"
            statusInfo.reasonCode: {is: InvalidValue, or_absent: true}

post:
  - use: MonitorsListed
    requirement: N04.FR.10
