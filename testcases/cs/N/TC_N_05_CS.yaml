id: TC_N_05_CS
name: Set Monitoring Base - success
purpose: A station takes each of the three monitoring bases.
source: {edition: 2025-12-03, page: 462}
use_cases: [N03]
requirements: [N03.FR.01, N03.FR.03, N03.FR.04, N03.FR.05]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [evse] }}", severities: []}
  # Not in Part 6: a custom monitor and the reports show what each base does, which the general rules judge.
  - use: MonitorSet
    with: {like: "{{ monitor(evse) }}", may_exist: true}

main:
  - step: 1-2
    send: SetMonitoringBase
    with: {monitoringBase: All}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - use: MonitorsListed
    requirement: N03.FR.03
  - step: 3-4
    send: SetMonitoringBase
    with: {monitoringBase: FactoryDefault}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - use: MonitorsListed
    requirement: N03.FR.04
  - use: MonitorSet
    with: {like: "{{ monitor(evse) }}", may_exist: true}
    requirement: N04.FR.08
  - step: 5-6
    send: SetMonitoringBase
    with: {monitoringBase: HardWiredOnly}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - use: MonitorsListed
    requirement: N03.FR.05
