id: TC_N_09_CSMS
name: Set Variable Monitoring - Multiple elements on different component and variable
purpose: A CSMS sets monitors on two components in one request.
source: {edition: 2025-12-03, page: 853}
use_cases: [N04]
requirements: [N04.FR.01, N04.FR.02, N04.FR.17]

main:
  - request: SetVariableMonitoring
    with:
      setMonitoringData:
        - component: {name: EVSE, evse: {id: "{{ connector.evse_id }}"}}
          variable: {name: AvailabilityState}
          type: Delta
          value: 1
          severity: 8
        - component: {name: ChargingStation}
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
      setMonitoringData[1].value: 1
      setMonitoringData[1].type: Delta
      setMonitoringData[1].severity: 8
      setMonitoringData[1].component.name: ChargingStation
      setMonitoringData[1].variable.name: AvailabilityState
