id: TC_N_41_CS
name: Set Variable Monitoring - Return to FactoryDefault
purpose: The base FactoryDefault brings back a preconfigured monitor that was replaced.
source: {edition: 2025-12-03, page: 512}
use_cases: [N03]
requirements: [N03.FR.04, N04.FR.15]
certification:
  profile: core
  when: feature("DM-0")
prerequisites:
  applies:
    - that: not feature_is("AQ-6", false)
      says: the station has a preconfigured monitor

before:
  # A report does not say which monitors are preconfigured: they are those that HardWiredOnly takes away, unless the
  # station also reports those that are not active.
  - use: MonitoringBaseSet
    with: {base: HardWiredOnly}
  - use: MonitorsListed
    save: hard_wired
  - use: MonitoringBaseSet
    with: {base: FactoryDefault}
  - use: MonitorsListed
    save: factory
  - let:
      named: "{{ values.preconfigured_monitor_id }}"
  - let:
      preconfigured: >-
        {{ [each for each in factory.monitors
        if (each.id not in hard_wired.monitors.id if named == null else each.id == named)] }}
  - when: not preconfigured and named != null
    give_up: The station reports no monitor {{ named }}, which values.preconfigured_monitor_id names.
  - when: not preconfigured
    give_up: >-
      The station reports no monitor that HardWiredOnly takes away. Name a preconfigured one as
      values.preconfigured_monitor_id. If it has none, declare "AQ-6" as false under [features].
  - let:
      first: "{{ preconfigured[0] }}"
      changed: "{{ monitor(first, severity=first.severity + 1 if first.severity < 9 else 5) }}"

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with: {requestId: "{{ request_id }}"}
    check:
      status: Accepted
  - step: 3-4
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [first] }}"
  # Part 6 validates the type Delta, though it sends the monitor's own.
  - step: 5-6
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ changed }}"]}
    check:
      setMonitoringResult[0].status: Accepted
      setMonitoringResult[0].type: "{{ changed.type }}"
      setMonitoringResult[0].component: "{{ changed.component }}"
      setMonitoringResult[0].variable: "{{ changed.variable }}"
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 7-8
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [{'component': first.component, 'variable': first.variable}] }}"
    check:
      status: Accepted
  - step: 9-10
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [changed] }}"
  - step: 11-12
    send: SetMonitoringBase
    with: {monitoringBase: FactoryDefault}
    check:
      status: Accepted
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 13-14
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [{'component': first.component, 'variable': first.variable}] }}"
    check:
      status: Accepted
  - step: 15-16
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [first] }}"
