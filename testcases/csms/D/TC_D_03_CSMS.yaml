id: TC_D_03_CSMS
name: Send Local Authorization List - Differential Remove
purpose: A CSMS removes tokens from a station's local list.
source: {edition: 2025-12-03, page: 676}
use_cases: [D01]
requirements: [D01.FR.01, D01.FR.06, D01.FR.18, D01.FR.17]
certification:
  profile: core
  when: feature("LA-0")

main:
  - let: {version: "{{ played_list_version() }}"}
  - request: SendLocalList
    with:
      versionNumber: "{{ version + 1 }}"
      updateType: Differential
      localAuthorizationList:
        - {idToken: "{{ values.valid_idtoken2 }}"}
  - step: 1-2
    expect: SendLocalList
    check:
      updateType: Differential
      versionNumber: {min: "{{ version + 1 }}"}
      localAuthorizationList: present
      localAuthorizationList[*].idTokenInfo: absent
    reply: {status: Accepted}
