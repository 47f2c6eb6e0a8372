id: TC_005_1_CS
name: EV Side Disconnected - StopTransactionOnEVSideDisconnect = true - UnlockConnectorOnEVSideDisconnect = true
purpose: Unplugging the EV stops the transaction and frees the cable.
source: {edition: "2026-02", page: 9}
profile: core
prerequisites:
  applies:
    - that: not feature("FixedCable")
      says: the cable is not fixed
    - that: not implemented("StopTransactionOnEVSideDisconnect") or supports("StopTransactionOnEVSideDisconnect", true)
      says: it can stop a transaction when the EV is unplugged
    - that: supports("UnlockConnectorOnEVSideDisconnect", true)
      says: UnlockConnectorOnEVSideDisconnect can be true
configure:
  StopTransactionOnEVSideDisconnect: {value: true, if: implemented}
  UnlockConnectorOnEVSideDisconnect: true
before:
  - use: Charging
main:
  - manual: unplug_ev_side
  - step: 1-2
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: EVDisconnected
  - step: 3-4
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
  - manual: unplug
  - step: 5-6
    expect_status: {is: Available}
post:
  - use: StaysIdle
    with: {status: [Available]}
