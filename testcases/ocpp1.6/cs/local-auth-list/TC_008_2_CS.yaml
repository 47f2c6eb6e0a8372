id: TC_008_2_CS
name: Remote Start Charging Session - Id in Local Authorization List
purpose: A remote start for a tag of the local list needs no Authorize.
source: {edition: "2026-02", page: 54}
profile: local-auth-list
prerequisites:
  applies:
    - that: supports("AuthorizeRemoteTxRequests", true)
      says: AuthorizeRemoteTxRequests can be true
configure:
  LocalPreAuthorize: true
  AuthorizationCacheEnabled: {value: false, if: implemented}
  LocalAuthListEnabled: true
  AuthorizeRemoteTxRequests: true
main:
  - step: 1-2
    send: GetLocalListVersion
  - step: 3-4
    send: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
  - step: 5-6
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    check:
      status: Accepted
  - step: 7-8
    expect_status: {is: Preparing}
  - manual: plug_in
  - step: 9-10
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 11-12
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
  - absent: Authorize
    since: 1
