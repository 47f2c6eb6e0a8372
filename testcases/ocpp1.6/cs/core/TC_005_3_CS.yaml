id: TC_005_3_CS
name: EV Side Disconnected - StopTransactionOnEVSideDisconnect = false - UnlockConnectorOnEVSideDisconnect = false
purpose: Unplugging the EV only suspends the transaction, if it is so configured.
source: {edition: "2026-02", page: 11}
profile: core
prerequisites:
  applies:
    - that: writable("StopTransactionOnEVSideDisconnect")
      says: StopTransactionOnEVSideDisconnect can be set
    - that: supports("UnlockConnectorOnEVSideDisconnect", false)
      says: UnlockConnectorOnEVSideDisconnect can be false
configure:
  StopTransactionOnEVSideDisconnect: {value: false, if: implemented}
  UnlockConnectorOnEVSideDisconnect: false
before:
  - use: Charging
main:
  - manual: unplug_ev_side
  - step: 1-2
    expect_status: {is: [SuspendedEV, SuspendedEVSE]}
  - step: 1
    use: StaysCharging
    with: {status: [SuspendedEV, SuspendedEVSE]}
  - step: 1
    verify: status_reports()
    where: {status: {one_of: [SuspendedEV, SuspendedEVSE]}}
    some:
      - info: {matches: (?i)EV side disconnected}
  - step: 3-4
    send: RemoteStopTransaction
    with: {transactionId: "{{ tx.id }}"}
    check:
      status: Accepted
  - let: {ends_as: "{{ ['Finishing'] if feature_is('FixedCable', false) else ['Finishing', 'Available'] }}"}
  - step: 5-6
    expect_status: {is: "{{ ends_as }}", past: [SuspendedEV, SuspendedEVSE]}
  - step: 7-8
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: Remote
post:
  - use: StaysIdle
    with: {status: "{{ ends_as }}"}
