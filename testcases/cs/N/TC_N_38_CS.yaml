id: TC_N_38_CS
name: Set Variable Monitoring - Not supported MonitorType
purpose: A station sets no threshold on a variable that is not a number.
source: {edition: 2025-12-03, page: 508}
use_cases: [N04]
requirements: [N04.FR.05]
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has monitoring

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let:
      wanted: "{{ monitor(ref('EVSE.AvailabilityState'), type='UpperThreshold') }}"

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: {one_of: [UnsupportedMonitorType, Rejected]}
      setMonitoringResult[0].type: "{{ wanted.type }}"
      setMonitoringResult[0].component: "{{ wanted.component }}"
      setMonitoringResult[0].variable: "{{ wanted.variable }}"
    save: answer
  # Only a warning, as Part 6 also takes Rejected.
  - step: 2
    verify: answer
    requirement: N04.FR.05
    check:
      setMonitoringResult[0].status: {not: Rejected, warn: true}
