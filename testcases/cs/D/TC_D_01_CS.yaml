id: TC_D_01_CS
name: Send Local Authorization List - Full
purpose: A full update installs a list and its version.
source: {edition: 2025-12-03, page: 164}
use_cases: [D01]
requirements: [D01.FR.02, D01.FR.15]
certification:
  profile: core
  when: feature("LA-0")

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

main:
  - step: 1-2
    send: SendLocalList
    with:
      updateType: Full
      versionNumber: 5
      localAuthorizationList: [{idToken: "{{ values.valid_idtoken }}", idTokenInfo: {status: Accepted}}]
    check:
      status: Accepted
  - step: 3-4
    send: GetLocalListVersion
    check:
      versionNumber: 5

post:
  - use: LocalListCounted
