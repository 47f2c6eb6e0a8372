id: TC_007_2_CS
name: Remote Start Charging Session - Cached Id
purpose: A remote start for a tag that is in the cache needs no Authorize.
source: {edition: "2026-02", page: 12}
profile: core
prerequisites:
  applies:
    - that: feature("AuthorizationCache")
      says: it has an authorization cache
    - that: supports("AuthorizeRemoteTxRequests", true)
      says: AuthorizeRemoteTxRequests can be true
configure:
  AuthorizationCacheEnabled: true
  LocalPreAuthorize: true
  AuthorizeRemoteTxRequests: true
before:
  - use: IdTagCached
main:
  - step: 1-2
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Preparing}
  - manual: plug_in
  - step: 5-6
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 7-8
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
  - absent: Authorize
    since: 1
