id: TC_024_CS
name: Start Charging Session - Lock Failure
purpose: A plug that cannot lock is reported as a fault, and starts no transaction.
source: {edition: "2026-02", page: 34}
profile: core
prerequisites:
  applies:
    - that: not feature("FixedCable")
      says: the cable is not fixed
before:
  - step: 1-2
    send: GetConfiguration
    with: {key: [AuthorizeRemoteTxRequests]}
    check:
      configurationKey: {some: {key: AuthorizeRemoteTxRequests}}
  - step: 3-4
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    check:
      status: Accepted
  - any_order:
      - step: 5-6
        expect: Authorize
        when: var("AuthorizeRemoteTxRequests")
        check:
          idTag: "{{ tags.valid }}"
      - step: 7-8
        expect_status: {is: Preparing}
main:
  - manual: plug_in_halfway
  - step: 9-10
    expect_status: {is: Faulted}
  - step: 9
    verify: last_status_report()
    check:
      errorCode: ConnectorLockFailure
post:
  - use: StaysIdle
    with: {status: [Faulted]}
