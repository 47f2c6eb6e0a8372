id: TC_B_52_CS
name: Status change during offline period - < Offline Threshold
purpose: After an outage shorter than OfflineThreshold, a station reports only the connector that changed.
source: {edition: 2025-12-03, page: 85}
use_cases: [B04]
requirements: [B04.FR.02]
certification: {profile: core}

configure:
  OCPPCommCtrlr.OfflineThreshold: "{{ values.offline_threshold }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ int(values.offline_threshold / 2) }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  # Not in Part 6, but the EV must have arrived for a transaction to end when it leaves.
  - use: ParkingBayOccupied

main:
  - step: 1
    link: offline
  - let: {went_offline: "{{ now() }}"}
  - step: 2
    manual: plug_in
  - step: 3
    link: online
  - let:
      outage: "{{ now() - went_offline }}"
      other_evses: "{{ [each for each in evse_ids if each != connector.evse_id] }}"
  # Part 6 lists this validation under step 3.
  - step: 4-5
    expect_status: {is: Occupied}
  # Only what changed is reported (B04.FR.02), unless a slow operator or station has let the threshold pass.
  - step: 4
    when: other_evses and outage < values.offline_threshold - 1
    steps:
      - absent: StatusNotification
        during: "{{ timeouts.tolerance }}"
        where:
          evseId: {one_of: "{{ other_evses }}"}
      - absent: NotifyEvent
        where:
          eventData:
            some:
              component.name: Connector
              component.evse.id: {one_of: "{{ other_evses }}"}
              variable.name: AvailabilityState

post:
  - use: StatusKept
    with: {level: connector, status: Occupied, others: "{{ connectors_outside('evse') }}"}
