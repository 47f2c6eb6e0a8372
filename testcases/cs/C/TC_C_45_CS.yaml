id: TC_C_45_CS
name: Authorization by GroupId - Master pass - Not able to start transaction + groupId
purpose: A master pass cannot start a transaction.
source: {edition: 2025-12-03, page: 137}
use_cases: [C09]
requirements: [C16.FR.03]
certification:
  profile: core
  when: >-
    ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or (feature("C-32") and
    feature("C-72"))) and (feature("C-07") or feature("C-08"))
prerequisites:
  applies:
    - that: implemented("AuthCtrlr.MasterPassGroupId")
      says: the station has MasterPassGroupId
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  TxCtrlr.TxStartPoint: {contains: [Authorized, PowerPathClosed], if: writable}
  AuthCtrlr.MasterPassGroupId: "{{ values.masterpass_group_idtoken.idToken }}"

before:
  - use: CacheCleared

main:
  # Part 6 checks for the valid token, although it has the master pass presented.
  - manual: present_token
    with: {token: "{{ values.masterpass_idtoken }}"}
  - step: 1-2
    expect: Authorize
    check:
      idToken.idToken: "{{ values.masterpass_idtoken.idToken }}"
      idToken.type: "{{ values.masterpass_idtoken.type }}"
    reply: {idTokenInfo: {status: Accepted, groupIdToken: "{{ values.masterpass_group_idtoken }}"}}
  - step: 2
    absent: TransactionEvent
    where: {triggerReason: Authorized}
    during: "{{ timeouts.tolerance }}"
  - {step: 3, use: EVConnectedPreSession}
  - {step: 4, use: StillRefused, with: {during: "{{ timeouts.message }}"}}
