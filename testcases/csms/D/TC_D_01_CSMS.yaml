id: TC_D_01_CSMS
name: Send Local Authorization List - Full
purpose: A CSMS replaces a station's local list.
source: {edition: 2025-12-03, page: 674}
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
      localAuthorizationList:
        - {idToken: "{{ values.valid_idtoken }}", idTokenInfo: {status: Accepted}}
        - {idToken: "{{ values.valid_idtoken2 }}", idTokenInfo: {status: Accepted}}
  # The played station's version is 1 until a list is sent. Further parts of a long list are accepted too.
  - step: 1-2
    expect: GetLocalListVersion
    optional: true
  # Part 6 lists these validations under step 1.
  - step: 3-4
    expect: SendLocalList
    check:
      updateType: Full
      versionNumber: {min: 1}
      localAuthorizationList[*].idTokenInfo: present
    reply: {status: Accepted}
