id: TC_E_21_CSMS
name: Stop transaction options - StopAuthorized - Remote
purpose: A CSMS stops a transaction by its id.
source: {edition: 2025-12-03, page: 690}
use_cases: [E06, F03]
requirements: [E06.FR.03, F03.FR.01, F03.FR.09, F03.FR.10]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - request: RequestStopTransaction
    with: {transactionId: "{{ tx.id }}"}
  - step: 1-2
    expect: RequestStopTransaction
    check:
      transactionId: "{{ tx.id }}"
    reply: {status: Accepted}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: RemoteStop
      transactionInfo: {stoppedReason: Remote}
