id: TC_D_04_CS
name: Send Local Authorization List - Full with empy list
purpose: A full update without entries empties the list.
source: {edition: 2025-12-03, page: 167}
use_cases: [D01]
requirements: [D01.FR.02, D01.FR.04]
certification:
  profile: core
  when: feature("LA-0")

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

before:
  # With the version of step 1, step 4 could not show that the station has taken it (D01.FR.04).
  - {use: IdTokenLocalAuthList, with: {version: 4}}

main:
  - step: 1-2
    send: SendLocalList
    with:
      updateType: Full
      versionNumber: 5
      # The schema allows no empty localAuthorizationList, so it is left out.
    check:
      status: Accepted
  - step: 3-4
    send: GetLocalListVersion
    check:
      versionNumber: 5

post:
  - use: LocalListCounted
