id: TC_007_1_CS
name: Regular Start Charging Session - Cached Id
purpose: A tag that is in the cache starts a transaction without an Authorize.
source: {edition: "2026-02", page: 11}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
    - that: feature("AuthorizationCache")
      says: it has an authorization cache
configure:
  AuthorizationCacheEnabled: true
  LocalPreAuthorize: true
before:
  - use: IdTagCached
main:
  - step: 1
    manual: present_token
  - step: 1-2
    expect_status: {is: Preparing}
  - manual: plug_in
  - step: 3-4
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 5-6
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
  - absent: Authorize
    since: 1
