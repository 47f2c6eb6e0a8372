id: TC_N_37_CS
name: Set Variable Monitoring - Unknown Variable
purpose: A station sets no monitor on a variable that it does not have.
source: {edition: 2025-12-03, page: 507}
use_cases: [N04]
requirements: [N04.FR.04]
certification:
  profile: core
  when: feature("DM-0")

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let:
      wanted: "{{ monitor(ref('EVSE.AvailabilityState'), variable={'name': 'unknownVariable'}) }}"

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: UnknownVariable
      setMonitoringResult[0].type: "{{ wanted.type }}"
      setMonitoringResult[0].severity: "{{ wanted.severity }}"
      setMonitoringResult[0].component: "{{ wanted.component }}"
      setMonitoringResult[0].variable: "{{ wanted.variable }}"
