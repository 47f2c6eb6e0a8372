id: TC_028_CS
name: Remote Stop Transaction - Rejected
purpose: A remote stop is refused for an unknown transaction, and the real one goes on.
source: {edition: "2026-02", page: 37}
profile: core
before:
  - use: Charging
main:
  - step: 1-2
    send: RemoteStopTransaction
    with: {transactionId: "{{ new_id() }}"}
    check:
      status: Rejected
post:
  - use: StaysCharging
