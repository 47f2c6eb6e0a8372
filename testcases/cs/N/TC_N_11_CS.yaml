id: TC_N_11_CS
name: Set Variable Monitoring - Unknown component
purpose: A station sets no monitor on a component that it does not have.
source: {edition: 2025-12-03, page: 472}
use_cases: [N04]
requirements: [N04.FR.03]
certification:
  profile: core
  when: feature("DM-0")

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let:
      no_evse:
        component: {name: EVSE, evse: {id: "{{ max(99, max(evse_ids) + 1) }}"}}
        variable: {name: AvailabilityState}
      no_component: {component: {name: NonExistent}, variable: {name: Power}}
      first: "{{ monitor(no_evse) }}"
      second: "{{ monitor(no_component, type='UpperThreshold', value=1234) }}"

main:
  # Part 6 validates the name AvailabilityState for the second result too; N04.FR.02 has it repeat the request.
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: "{{ [first, second] }}"}
    check:
      setMonitoringResult:
        - some:
            status: {one_of: [UnknownComponent, Rejected]}
            id: absent
            type: "{{ first.type }}"
            severity: "{{ first.severity }}"
            component: "{{ first.component }}"
            variable: "{{ first.variable }}"
            statusInfo.reasonCode: {one_of: [UnknownEVSE, NotFound], or_absent: true}
        - some:
            status: {one_of: [UnknownComponent, UnknownVariable]}
            id: absent
            type: "{{ second.type }}"
            severity: "{{ second.severity }}"
            component: "{{ second.component }}"
            variable: "{{ second.variable }}"
            statusInfo.reasonCode: {is: NotFound, or_absent: true}
    save: answer
  # Only a warning, as Part 6 also takes the other two.
  - step: 2
    verify: answer
    requirement: N04.FR.03
    check:
      setMonitoringResult[*].status: {is: UnknownComponent, warn: true}
