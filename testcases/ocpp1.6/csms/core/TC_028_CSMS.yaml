id: TC_028_CSMS
name: Remote Stop Transaction - Rejected
purpose: The central system copes with a remote stop that is refused.
source: {edition: "2024-04", page: 118}
profile: core
before:
  - use: Charging
main:
  - request: RemoteStopTransaction
    with: {transactionId: "{{ tx.id }}"}
  - step: 1-2
    expect: RemoteStopTransaction
    reply: {status: Rejected}
post:
  - send: Heartbeat
