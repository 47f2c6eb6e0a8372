id: TC_005_2_CS
name: EV Side Disconnected - StopTransactionOnEVSideDisconnect = true - UnlockConnectorOnEVSideDisconnect = false
purpose: Unplugging the EV stops the transaction, and the cable is unlocked on request.
source: {edition: "2026-02", page: 10}
profile: core
prerequisites:
  applies:
    - that: not implemented("StopTransactionOnEVSideDisconnect") or supports("StopTransactionOnEVSideDisconnect", true)
      says: it can stop a transaction when the EV is unplugged
    - that: supports("UnlockConnectorOnEVSideDisconnect", false)
      says: UnlockConnectorOnEVSideDisconnect can be false
configure:
  StopTransactionOnEVSideDisconnect: {value: true, if: implemented}
  UnlockConnectorOnEVSideDisconnect: false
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
    expect_status: {is: [Finishing, Available], past: [SuspendedEV, SuspendedEVSE]}
  - step: 5-6
    send: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
    check:
      status: {one_of: [Unlocked, NotSupported]}
  - let: {is_fixed: "{{ feature_is('FixedCable', true) }}"}
  - when: not is_fixed and status_of(connector) != 'Available'
    steps:
      - manual: unplug
      - step: 7-8
        expect_status: {is: Available}
        since: 5
post:
  - use: StaysIdle
    with: {status: "{{ ['Available', 'Finishing'] if is_fixed else ['Available'] }}"}
