state: IdTagCached
purpose: The tag is in the cache as Accepted, and the connector is Available.
source: {edition: "2026-02", page: 105}
params:
  tag: "{{ tags.valid }}"
configure:
  AuthorizationCacheEnabled: true
before:
  - use: Charging
    with: {tag: "{{ tag }}"}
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
  - step: 5-6
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
  - manual: unplug
  - step: 7-8
    expect_status: {is: Available}
