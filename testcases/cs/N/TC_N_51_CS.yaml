id: TC_N_51_CS
name: Set Variable Monitoring - Modifying a VariableMonitor and trigger
purpose: A station alerts when a threshold is moved to below the value.
source: {edition: 2025-12-03, page: 522}
use_cases: [N07]
requirements: [N07.FR.11]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: [5]}
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='UpperThreshold', value=number.far, severity=5) }}", is_of_number: true}
    save: old
  - use: MonitoringLevelSet

main:
  - step: 1
    use: ValueRaised
    with: {of: "{{ number }}"}
  - step: 1
    use: MonitorSilent
    with: {of: "{{ old.installed }}"}
    requirement: N07.FR.16
  - let:
      wanted: "{{ monitor(old.installed, value=number.upper) }}"
  - step: 2-3
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: Accepted
      setMonitoringResult[0].type: "{{ wanted.type }}"
      setMonitoringResult[0].severity: "{{ wanted.severity }}"
      setMonitoringResult[0].component: "{{ wanted.component }}"
      setMonitoringResult[0].variable: "{{ wanted.variable }}"
  # Part 6 compares the value with the old threshold, which its own preparation has it stay below.
  - step: 4-5
    use: MonitorFired
    with:
      of: "{{ wanted }}"
      above: "{{ number.upper }}"

cleanup:
  - when: reached("ValueRaised") and number.moved_by == "hand"
    use: ValueLowered
    with: {of: "{{ number }}"}
