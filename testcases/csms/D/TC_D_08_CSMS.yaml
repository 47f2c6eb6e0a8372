id: TC_D_08_CSMS
name: Get Local List Version - Success
purpose: A CSMS asks for the version of a station's local list.
source: {edition: 2025-12-03, page: 678}
use_cases: [D02]
certification:
  profile: core
  when: feature("LA-0") and feature("LA-2")

main:
  - request: GetLocalListVersion
  - step: 1-2
    expect: GetLocalListVersion
    reply: {versionNumber: "{{ played_list_version() }}"}
