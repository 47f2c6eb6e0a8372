id: TC_D_06_CS
name: Send Local Authorization List - VersionMismatch
purpose: A differential update with a lower version is refused, and changes nothing.
source: {edition: 2025-12-03, page: 169}
use_cases: [D01]
requirements: [D01.FR.19]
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
      versionNumber: 4
      localAuthorizationList: [{idToken: "{{ values.valid_idtoken2 }}", idTokenInfo: {status: Accepted}}]
    check:
      status: VersionMismatch
  - step: 3-4
    send: GetLocalListVersion
    check:
      versionNumber: 5

post:
  - use: LocalListCounted
