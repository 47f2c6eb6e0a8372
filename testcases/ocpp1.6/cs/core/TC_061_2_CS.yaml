id: TC_061_2_CS
name: Clear Authorization Data in Authorization Cache - Remote
purpose: After ClearCache, a remote start for a tag that was cached needs an Authorize again.
source: {edition: "2026-02", page: 14}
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
    send: ClearCache
    check:
      status: Accepted
  - step: 3
    use: Charging
post:
  - use: StaysCharging
