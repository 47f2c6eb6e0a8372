id: TC_D_03_CS
name: Send Local Authorization List - Differential Remove
purpose: A differential update removes a token that comes without idTokenInfo.
source: {edition: 2025-12-03, page: 166}
use_cases: [D01]
requirements: [D01.FR.02, D01.FR.17]
certification:
  profile: core
  when: feature("LA-0")

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: IdTokenLocalAuthList, with: {version: 5}}

main:
  - step: 1-2
    send: SendLocalList
    with:
      updateType: Differential
      versionNumber: 6
      localAuthorizationList: [{idToken: "{{ values.valid_idtoken }}"}]
    check:
      status: Accepted
  - step: 3-4
    send: GetLocalListVersion
    check:
      versionNumber: 6

post:
  - use: LocalListCounted
