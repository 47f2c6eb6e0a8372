id: TC_008_1_CS
name: Regular Start Charging Session - Id in Local Authorization List
purpose: A tag of the local list starts a transaction without an Authorize.
source: {edition: "2026-02", page: 53}
profile: local-auth-list
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
configure:
  LocalPreAuthorize: true
  AuthorizationCacheEnabled: {value: false, if: implemented}
  LocalAuthListEnabled: true
main:
  - step: 1-2
    send: GetLocalListVersion
  - step: 3-4
    send: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
  - manual: present_token
  - step: 5-6
    expect_status: {is: Preparing}
  - manual: plug_in
  - step: 7-8
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 9-10
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
  - absent: Authorize
    since: 1
