id: TC_005_1_CSMS
name: EV Side Disconnected - StopTransactionOnEVSideDisconnect = true - UnlockConnectorOnEVSideDisconnect = true
purpose: The central system follows a transaction that ends when the EV is unplugged.
source: {edition: "2024-04", page: 102}
profile: core
before:
  - use: Charging
main:
  - step: 1-2
    report_status: {is: SuspendedEV}
  - step: 3-4
    send: StopTransaction
    with: {reason: EVDisconnected}
  - step: 5-6
    report_status: {is: Finishing}
  - step: 7-8
    report_status: {is: Available}
