state: SetConnectorOccupied
purpose: An EV is connected, and nobody is authorized.
source: {edition: "2026-02", page: 104}
main:
  - manual: plug_in
  - step: 1-2
    expect_status: {is: Preparing}
