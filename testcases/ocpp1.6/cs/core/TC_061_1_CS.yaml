id: TC_061_1_CS
name: Clear Authorization Data in Authorization Cache - Local
purpose: After ClearCache, a tag that was cached is sent for authorization again.
source: {edition: "2026-02", page: 13}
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
  ConnectionTimeOut: "{{ values.ev_connection_timeout }}"
before:
  # Steps 1 and 2 are this state's.
  - use: Authorized
main:
  - step: 3-4
    expect_status: {is: Available}
    within: "{{ values.ev_connection_timeout }}"
  - step: 5-6
    send: ClearCache
    check:
      status: Accepted
  - manual: present_token
  - step: 7-8
    expect: Authorize
    check:
      idTag: "{{ tags.valid }}"
post:
  - use: StaysIdle
    with: {status: [Preparing, Available]}
