state: SetConnectorUnavailable
purpose: The connector is inoperative.
source: {edition: "2026-02", page: 103}
main:
  - step: 1-2
    send: ChangeAvailability
    with: {connectorId: "{{ connector_id }}", type: Inoperative}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Unavailable}
