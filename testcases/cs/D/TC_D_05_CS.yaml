id: TC_D_05_CS
name: Send Local Authorization List - Differential with empty list
purpose: A differential update without entries changes only the version.
source: {edition: 2025-12-03, page: 168}
use_cases: [D01]
requirements: [D01.FR.02, D01.FR.05]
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
      # The schema allows no empty localAuthorizationList, so it is left out.
    check:
      status: Accepted
  - step: 3-4
    send: GetLocalListVersion
    check:
      versionNumber: 6

post:
  - use: LocalListCounted
