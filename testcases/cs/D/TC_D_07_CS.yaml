id: TC_D_07_CS
name: Send Local Authorization List - Persistent over reboot
purpose: The list and its version outlast a reboot.
source: {edition: 2025-12-03, page: 170}
use_cases: [D01]
requirements: [D01.FR.10]
certification:
  profile: core
  when: feature("LA-0")

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

before:
  - {use: IdTokenLocalAuthList, with: {version: 5}}
  - {use: Booted, with: {by: reset}}

main:
  - step: 1-2
    send: GetLocalListVersion
    check:
      versionNumber: 5

post:
  - use: LocalListCounted
  - {absent: TransactionEvent, since: 1, requirement: E01.FR.01}  # nobody is using the station
