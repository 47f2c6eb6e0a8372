id: TC_N_52_CS
name: Set Variable Monitoring - Removing a VariableMonitor
purpose: A station sends nothing for a threshold monitor that is cleared while it alerts.
source: {edition: 2025-12-03, page: 524}
use_cases: [N07]
requirements: [N07.FR.12]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: [5]}
  - use: MonitorsListed
    save: listed
  - let:
      others: >-
        {{ [each for each in listed.monitors if each.type in ['UpperThreshold', 'LowerThreshold']
        and each.component.name == number.component.name and each.variable.name == number.variable.name] }}
  - when: others
    give_up: >-
      The case needs {{ number.name }} without a threshold monitor, and monitor {{ others[0].id }} cannot be cleared.
      Name another variable as values.monitored_number.
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='UpperThreshold', value=number.upper, severity=5) }}", is_of_number: true}
    save: upper
  - use: MonitoringLevelSet

main:
  - step: 1
    use: ValueRaised
    with: {of: "{{ number }}"}
  - step: 1
    use: MonitorFired
    with: {of: "{{ upper.installed }}"}
  - step: 1
    use: MonitorFired
    requirement: N07.FR.16
    with: {of: "{{ upper.installed }}", above: "{{ number.upper }}"}
  - let:
      seen: "{{ len(events_of(upper.installed)) }}"
  - step: 2-3
    send: ClearVariableMonitoring
    with: {id: ["{{ upper.installed.id }}"]}
    check:
      clearMonitoringResult[0].status: Accepted
      clearMonitoringResult[0].id: "{{ upper.installed.id }}"
  - let: {request_id: "{{ new_id() }}"}
  - step: 4-5
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [ThresholdMonitoring]
      componentVariable: "{{ [{'component': number.component, 'variable': number.variable}] }}"
    check:
      status: EmptyResultSet
  - step: 6
    use: ValueLowered
    with: {of: "{{ number }}"}

post:
  - use: MonitorSilent
    with: {of: "{{ upper.installed }}", seen: "{{ seen }}"}

cleanup:
  - when: reached("ValueRaised") and number.moved_by == "hand"
    use: ValueLowered
    with: {of: "{{ number }}"}
