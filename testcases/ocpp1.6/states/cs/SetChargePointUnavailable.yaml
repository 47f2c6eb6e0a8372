state: SetChargePointUnavailable
purpose: The charge point and all its connectors are inoperative.
source: {edition: "2026-02", page: 104}
main:
  - step: 1-2
    send: ChangeAvailability
    with: {connectorId: 0, type: Inoperative}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {of: all_connectors, is: Unavailable}
  - step: 3-4
    expect_status: {of: "{{ charge_point }}", is: Unavailable}
