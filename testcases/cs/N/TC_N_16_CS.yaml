id: TC_N_16_CS
name: Set Monitoring Level - Success
purpose: A station sends no event of a monitor whose severity is above the monitoring level.
source: {edition: 2025-12-03, page: 478}
use_cases: [N05]
requirements: [N05.FR.01, N05.FR.03]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [evse] }}", severities: [8]}
  - use: MonitorSet
    with: {like: "{{ monitor(evse, severity=8) }}"}
    save: delta

main:
  - step: 1-2
    send: SetMonitoringLevel
    with: {severity: 7}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  # A cable lock opens only for a token.
  - step: 3
    when: feature_is("AQ-2", true)
    use: Authorized
  - step: 3
    use: EVConnectedPreSession
  - step: 4
    use: MonitorSilent
    with: {of: "{{ delta.installed }}"}
