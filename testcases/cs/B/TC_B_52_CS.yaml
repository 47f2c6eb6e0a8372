id: TC_B_52_CS
name: Status change during offline period - < Offline Threshold
purpose: After an outage shorter than OfflineThreshold, a station reports the connector that changed.
source: {edition: 2023-06-30, page: 76}
use_cases: [B04]
requirements: [B04.FR.02]
certification: {profile: core}

configure:
  OCPPCommCtrlr.OfflineThreshold: "{{ values.offline_threshold }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.offline_threshold - 2 }}"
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
  # Part 6 lists this validation under step 3.
  - step: 4-5
    expect_status: {is: Occupied}
