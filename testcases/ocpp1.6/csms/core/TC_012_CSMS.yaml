id: TC_012_CSMS
name: Remote Stop Charging Session
purpose: The central system stops a transaction by the id that it gave.
source: {edition: "2024-04", page: 107}
profile: core
before:
  - use: Charging
main:
  - request: RemoteStopTransaction
    with: {transactionId: "{{ tx.id }}"}
  - step: 1-2
    expect: RemoteStopTransaction
    reply: {status: Accepted}
    check:
      transactionId: {is: "{{ tx.id }}", requirement: "OCPP 1.6, 5.12"}
  - step: 3-4
    send: StopTransaction
    with: {reason: Remote}
  - step: 5-6
    report_status: {is: Finishing}
  - step: 7-8
    report_status: {is: Available}
