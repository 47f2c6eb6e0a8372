id: TC_D_09_CSMS
name: Get Local List Version - No list available
purpose: A CSMS copes with a station that has no local list.
source: {edition: 2025-12-03, page: 679}
use_cases: [D02]
certification:
  profile: core
  when: feature("LA-0")

main:
  - request: GetLocalListVersion
  - step: 1-2
    expect: GetLocalListVersion
    reply: {versionNumber: 0}
