id: TC_D_08_CS
name: Get Local List Version - Success
purpose: The station reports the version of the list that it was sent.
source: {edition: 2025-12-03, page: 171}
use_cases: [D02]
requirements: [D02.FR.01]
certification:
  profile: core
  when: feature("LA-0")

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: IdTokenLocalAuthList, with: {version: 5}}

main:
  - step: 1-2
    send: GetLocalListVersion
    check:
      versionNumber: 5
