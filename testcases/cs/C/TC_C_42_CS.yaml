id: TC_C_42_CS
name: Authorization by GroupId - Not stopped by GroupId
purpose: An invalid token does not stop a transaction, although it is of the same group.
source: {edition: 2025-12-03, page: 131}
use_cases: [C09]
requirements: [C09.FR.11]
certification:
  profile: core
  when: >-
    (feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or (feature("C-32") and
    feature("C-72"))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

before:
  - let: {in_group: {status: Accepted, groupIdToken: "{{ values.group_idtoken }}"}}
  - use: CacheCleared
  - use: EVConnectedPreSession

main:
  - {step: 1-4, use: Authorized, with: {how: local, info: "{{ in_group }}"}}
  - {step: 5, use: EnergyTransferStarted}
  # Part 6 checks for the valid token, although it has the invalid one presented.
  - manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  - step: 6-7
    expect: Authorize
    check:
      idToken.idToken: "{{ values.invalid_idtoken.idToken }}"
      idToken.type: "{{ values.invalid_idtoken.type }}"
    reply: {idTokenInfo: {status: Invalid, groupIdToken: "{{ values.group_idtoken }}"}}

post:
  # The energy transfer goes on.
  - absent: TransactionEvent
    during: "{{ timeouts.message }}"
  - use: StillCharging
