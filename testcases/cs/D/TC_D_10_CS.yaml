id: TC_D_10_CS
name: Get Local List Version - Function disabled
purpose: A station whose list is disabled reports version 0.
source: {edition: 2025-12-03, page: 172}
use_cases: [D02]
requirements: [D02.FR.03]
certification:
  profile: core
  when: feature("LA-0")
prerequisites:
  applies:
    - that: supports("LocalAuthListCtrlr.Enabled", false)
      says: the local list can be disabled

before:
  # A station that has never had a list reports 0 anyway.
  - when: writable("LocalAuthListCtrlr.Enabled")
    steps:
      - configure: {LocalAuthListCtrlr.Enabled: true}
      - {send: GetLocalListVersion, save: found}
      - {when: found.versionNumber == 0, use: IdTokenLocalAuthList}
  - configure: {LocalAuthListCtrlr.Enabled: false}

main:
  - step: 1-2
    send: GetLocalListVersion
    check:
      versionNumber: 0
