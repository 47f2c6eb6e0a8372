id: TC_023_5_CS
name: Start remote Charging Session - Authorize invalid
purpose: A remote start for a tag that is refused starts no transaction.
source: {edition: "2026-02", page: 33}
profile: core
prerequisites:
  applies:
    - that: supports("AuthorizeRemoteTxRequests", true)
      says: AuthorizeRemoteTxRequests can be true
configure:
  MinimumStatusDuration: {value: 10, if: writable}
  LocalPreAuthorize: true
  AuthorizeRemoteTxRequests: true
main:
  - step: 1-2
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.invalid }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: Authorize
    check:
      idTag: "{{ tags.invalid }}"
  - manual: plug_in
  # It may have been Preparing since the tag came.
  - step: 5-6
    expect_status: {is: Preparing, past: [Available]}
    since: 1
    within: 10
post:
  - absent: StartTransaction
    since: 1
  - use: StaysIdle
    with: {status: [Preparing, Finishing]}
