id: TC_018_1_CS
name: Unlock Connector - With Charging Session (Not fixed cable)
purpose: Unlocking a socket ends its transaction.
source: {edition: "2024-04", page: 23}
profile: core
prerequisites:
  applies:
    - that: not feature("FixedCable")
      says: the cable is not fixed
before:
  - use: Charging
main:
  - step: 1-2
    send: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
    check:
      status: Unlocked
  - step: 3-4
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: UnlockCommand
  - step: 5-6
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
  - manual: unplug
  - step: 7-8
    expect_status: {is: Available}
post:
  - use: StaysIdle
    with: {status: [Available]}
