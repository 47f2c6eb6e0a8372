state: SetChargePointFaulted
purpose: The charge point and all its connectors are Faulted.
source: {edition: "2026-02", page: 103}
main:
  - manual: cause_station_fault
  - step: 1-2
    expect_status: {of: "{{ charge_point }}", is: Faulted}
  - step: 1-2
    expect_status: {of: all_connectors, is: Faulted}
