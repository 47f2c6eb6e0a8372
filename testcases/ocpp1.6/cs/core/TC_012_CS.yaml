id: TC_012_CS
name: Remote Stop Charging Session
purpose: A remote stop ends the transaction.
source: {edition: "2024-04", page: 16}
profile: core
before:
  - use: Charging
main:
  - step: 1-2
    send: RemoteStopTransaction
    with: {transactionId: "{{ tx.id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: Remote
  - step: 5-6
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysIdle
    with: {status: [Finishing]}
