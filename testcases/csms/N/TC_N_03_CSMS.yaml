id: TC_N_03_CSMS
name: Get Monitoring Report - with component criteria and component/variable
purpose: A CSMS asks for a variable's monitors of one kind, and shows them.
source: {edition: 2025-12-03, page: 847}
use_cases: [N02]
requirements: [N02.FR.05, N02.FR.10]
certification:
  profile: core
  when: feature("DM-0")

before:
  - use: MonitoringLimitRead

main:
  - request: GetMonitoringReport
    with:
      requestId: "{{ new_id() }}"
      monitoringCriteria: [DeltaMonitoring]
      componentVariable:
        - {component: {name: EVSE, evse: {id: "{{ connector.evse_id }}"}}, variable: {name: AvailabilityState}}
  - step: 1-2
    expect: GetMonitoringReport
    check:
      monitoringCriteria: {is: [DeltaMonitoring]}
      componentVariable[0].component.name: EVSE
      componentVariable[0].component.evse.id: "{{ connector.evse_id }}"
      componentVariable[0].variable.name: AvailabilityState
    reply: {status: EmptyResultSet}
  - request: GetMonitoringReport
    with:
      requestId: "{{ new_id() }}"
      monitoringCriteria: [ThresholdMonitoring]
      componentVariable:
        - {component: {name: ChargingStation}, variable: {name: Power}}
  - step: 3-4
    expect: GetMonitoringReport
    check:
      monitoringCriteria: {is: [ThresholdMonitoring]}
      componentVariable[0].component.name: ChargingStation
      componentVariable[0].variable.name: Power
    reply: {status: Accepted}
    save: asked
  - let: {parts: "{{ monitoring_report_parts(asked) }}"}
  - for_each: parts
    steps:
      - step: 5-6
        send: NotifyMonitoringReport
        with: "{{ item }}"

post:
  - when: operator_confirms()
    observe: csms_shows_monitors
    with: {station_id: "{{ played().id }}", ids: "{{ text(parts.monitor.variableMonitoring.id) }}"}
    is: true

cleanup:
  # A pass says what it has left out.
  - assert: operator_confirms()
    says: the operator was asked what the CSMS shows, as Part 6 has it (values.confirms_by_operator)
    warn: true
