state: SetConnectorFaulted
purpose: The connector is Faulted.
source: {edition: "2026-02", page: 102}
main:
  - manual: cause_fault
  - step: 1-2
    expect_status: {is: Faulted}
