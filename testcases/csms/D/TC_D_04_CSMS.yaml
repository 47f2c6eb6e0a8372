id: TC_D_04_CSMS
name: Send Local Authorization List - Full with empy list
purpose: A CSMS empties a station's local list.
source: {edition: 2025-12-03, page: 677}
use_cases: [D01]
requirements: [D01.FR.01, D01.FR.06, D01.FR.18]
certification:
  profile: core
  when: feature("LA-0")

main:
  - let: {version: "{{ played_list_version() }}"}
  - request: SendLocalList
    with:
      versionNumber: "{{ version + 1 }}"
      updateType: Full
  # The schema has no empty list, so the field is left out.
  - step: 1-2
    expect: SendLocalList
    check:
      updateType: Full
      localAuthorizationList: absent
    reply: {status: Accepted}
