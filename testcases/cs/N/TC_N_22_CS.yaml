id: TC_N_22_CS
name: Offline Notification - OfflineMonitoringEventQueuingSeverity set equal or lower than severityLevel of the monitor
purpose: A station that is offline queues the event of a monitor that is severe enough.
source: {edition: 2025-12-03, page: 485}
use_cases: [N07]
requirements: [N07.FR.04]
certification:
  profile: core
  when: feature("DM-0") and feature("DM-3")
prerequisites:
  needs:
    - that: not feature_is("AQ-2", true)
      says: no cable lock keeps the EV from being connected without a token

configure:
  MonitoringCtrlr.OfflineQueuingSeverity: "{{ values.monitor_severity }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - let:
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [evse] }}", severities: ["{{ values.monitor_severity }}"]}
  - use: MonitorSet
    with: {like: "{{ monitor(evse) }}"}
    save: delta
  - use: MonitoringLevelSet
  - use: ParkingBayOccupied

main:
  - link: offline
  - wait: "{{ values.reaction_time }}"
  - step: 1
    manual: plug_in
  - wait: "{{ values.transaction_duration }}"
  - link: online
  - step: 3-4
    use: MonitorFired
    with:
      of: "{{ delta.installed }}"
      trigger: Delta
      to: Occupied
