id: TC_D_02_CSMS
name: Send Local Authorization List - Differential Update
purpose: A CSMS adds tokens to a station's local list.
source: {edition: 2025-12-03, page: 675}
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
      updateType: Differential
      localAuthorizationList:
        - {idToken: "{{ values.valid_idtoken2 }}", idTokenInfo: {status: Accepted}}
  # Optional as in TC_D_01_CSMS: Part 2 does not have a CSMS ask for a version that it knows.
  - step: 1-2
    expect: GetLocalListVersion
    optional: true
  # Part 6 lists these validations under step 1.
  - step: 3-4
    expect: SendLocalList
    check:
      updateType: Differential
      versionNumber: {min: "{{ version + 1 }}"}
      localAuthorizationList: present
    reply: {status: Accepted}
