id: TC_N_10_CS
name: Set Variable Monitoring - Multiple monitors on the same component and variable
purpose: A station sets two monitors of different severity on one variable.
source: {edition: 2025-12-03, page: 470}
use_cases: [N04]
requirements: [N04.FR.01, N04.FR.02, N04.FR.08, N04.FR.11]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      first: "{{ monitor(ref('EVSE.AvailabilityState'), severity=8) }}"
      second: "{{ monitor(first, severity=7) }}"
  - use: MonitorsCleared
    with: {of: "{{ [first] }}", severities: [7, 8]}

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

post:
  - use: MonitorsListed
    requirement: N04.FR.08
