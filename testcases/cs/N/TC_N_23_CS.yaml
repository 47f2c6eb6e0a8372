id: TC_N_23_CS
name: Offline Notification - OfflineMonitoringEventQueuingSeverity set higher than severityLevel of the monitor
purpose: A station that is offline does not queue the event of a monitor that is not severe enough.
source: {edition: 2025-12-03, page: 486}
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
  OCPPCommCtrlr.QueueAllMessages: {value: false, if: writable}

before:
  - let:
      severity: "{{ values.monitor_severity + 1 }}"
      evse: "{{ ref('EVSE.AvailabilityState') }}"
      socket: "{{ ref('Connector.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [evse, socket] }}", severities: ["{{ severity }}"]}
  - use: MonitorSet
    with: {like: "{{ monitor(evse, severity=severity) }}"}
    save: on_evse
  - use: MonitorSet
    with: {like: "{{ monitor(socket, severity=severity) }}"}
    save: on_socket
  - use: MonitoringLevelSet
    with: {severity: 9}
  - use: ParkingBayOccupied

main:
  - manual: plug_in
  - step: 1-2
    expect_status: {is: Occupied}
  - step: 1-2
    use: MonitorFired
    with:
      of: "{{ on_socket.installed }}"
      trigger: Delta
      to: Occupied
  - step: 1-2
    use: MonitorFired
    with:
      of: "{{ on_evse.installed }}"
      trigger: Delta
      to: Occupied
  - step: 3-4
    when: tx.ongoing or starts_at("EVConnected")
    expect: TransactionEvent
    check:
      triggerReason: CablePluggedIn
      transactionInfo.chargingState: EVConnected
  - link: offline
  - let:
      was_ongoing: "{{ tx.ongoing }}"
      seen_on_evse: "{{ len(events_of(on_evse.installed)) }}"
      seen_on_socket: "{{ len(events_of(on_socket.installed)) }}"
  - wait: "{{ values.reaction_time }}"
  - manual: unplug
  - wait: "{{ values.reaction_time }}"
  - manual: plug_in
  - wait: "{{ values.transaction_duration }}"
  - link: online
  - step: 5-6
    when: was_ongoing
    expect: TransactionEvent
    check:
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
  # With the start point ParkingBayOccupancy alone, the cable starts no new transaction.
  - step: 7-8
    when: tx.ongoing or starts_at("EVConnected")
    expect: TransactionEvent
    check:
      triggerReason: CablePluggedIn
      transactionInfo.chargingState: EVConnected

post:
  # Only the monitors' events are ruled out: B04 lets a station report a connector's status by NotifyEvent.
  - use: MonitorSilent
    with: {of: "{{ on_evse.installed }}", seen: "{{ seen_on_evse }}"}
  - use: MonitorSilent
    with: {of: "{{ on_socket.installed }}", seen: "{{ seen_on_socket }}"}
