id: TC_N_08_CSMS
name: Set Variable Monitoring - One SetMonitoringData element
purpose: A CSMS sets a monitor on one variable.
source: {edition: 2025-12-03, page: 852}
use_cases: [N04]
requirements: [N04.FR.01, N04.FR.02, N04.FR.17]
certification:
  profile: core
  when: feature("DM-0")

main:
  - request: SetVariableMonitoring
    with:
      setMonitoringData:
        - component: {name: EVSE, evse: {id: "{{ connector.evse_id }}"}}
          variable: {name: AvailabilityState}
          type: Delta
          value: 1
          severity: 8
  - step: 1-2
    expect: SetVariableMonitoring
    check:
      setMonitoringData[0].value: 1
      setMonitoringData[0].type: Delta
      setMonitoringData[0].severity: 8
      setMonitoringData[0].component.name: EVSE
      setMonitoringData[0].component.evse.id: "{{ connector.evse_id }}"
      setMonitoringData[0].variable.name: AvailabilityState
