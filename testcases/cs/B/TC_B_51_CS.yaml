id: TC_B_51_CS
name: Status change during offline period - > Offline Threshold
purpose: After an outage longer than OfflineThreshold, a station reports every connector.
source: {edition: 2025-12-03, page: 83}
use_cases: [B04]
requirements: [B04.FR.01]
certification: {profile: core}

configure:
  OCPPCommCtrlr.OfflineThreshold: "{{ values.offline_threshold }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.offline_threshold + 2 }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  # Not in Part 6, but the EV must have arrived for a transaction to end when it leaves.
  - use: ParkingBayOccupied

main:
  - step: 1
    link: offline
  - step: 2
    manual: plug_in
  - step: 3
    link: online
    after: "{{ values.offline_threshold + 2 }}"
  - step: 4-5
    expect_status: {is: Occupied}
  - step: 4-5
    when: siblings()
    expect_status: {of: "{{ siblings() }}", is: [Available, Unavailable]}
  - step: 4-5
    when: connectors_outside("evse")
    expect_status: {of: "{{ connectors_outside('evse') }}", is: Available}

post:
  - use: StatusKept
    with: {level: connector, status: Occupied, others: "{{ connectors_outside('evse') }}"}
