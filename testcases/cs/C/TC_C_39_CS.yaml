id: TC_C_39_CS
name: Authorization by GroupId - Success
purpose: Another valid token of the same group stops a transaction.
source: {edition: 2025-12-03, page: 125}
use_cases: [C09]
requirements: [C09.FR.02, C09.FR.03, C09.FR.05]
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
  # Part 6 checks for the first token in steps 6 and 8, although it has the second presented.
  - manual: present_token
    with: {token: "{{ values.valid_idtoken2 }}"}
  - step: 6-7
    expect: Authorize
    check:
      idToken.idToken: "{{ values.valid_idtoken2.idToken }}"
      idToken.type: "{{ values.valid_idtoken2.type }}"
    reply: {idTokenInfo: "{{ in_group }}"}
  - step: 8-9
    expect: TransactionEvent
    check:
      triggerReason: StopAuthorized
      idToken.idToken: "{{ values.valid_idtoken2.idToken }}"
      idToken.type: "{{ values.valid_idtoken2.type }}"
  - reached: StopAuthorized
  - {step: 10, use: EVConnectedPostSession}
  - {step: 11, use: EVDisconnected}
  - {step: 12, use: ParkingBayUnoccupied, with: {how: local}}
