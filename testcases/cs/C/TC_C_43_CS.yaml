id: TC_C_43_CS
name: Authorization by GroupId - Invalid status with Local Authorization List
purpose: A token that is listed as Invalid is put to the CSMS, and does not stop a transaction of its group.
source: {edition: 2025-12-03, page: 133}
use_cases: [C09]
requirements: [C09.FR.02, C09.FR.03, C09.FR.07]
certification:
  profile: core
  when: >-
    feature("LA-0") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization"]
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: implemented}
  LocalAuthListCtrlr.DisablePostAuthorize: {value: false, if: implemented}

before:
  - let: {in_group: {status: Accepted, groupIdToken: "{{ values.group_idtoken }}"}}
  - let: {refused: {status: Invalid, groupIdToken: "{{ values.group_idtoken }}"}}
  - use: CacheCleared
  - use: IdTokenLocalAuthList
    with:
      info: "{{ in_group }}"
      more: [{idToken: "{{ values.invalid_idtoken }}", idTokenInfo: "{{ refused }}"}]
  # A cable lock may keep the EV from being connected first.
  - when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession

main:
  - {step: 1-2, use: Authorized, with: {how: local, from_cache: true, info: "{{ in_group }}"}}
  - {step: 3, use: EnergyTransferStarted}
  # The list decides (C14.FR.02), so the scenario has no AuthorizeRequest.
  - {step: 1, absent: Authorize, since: 1}
  - manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  # Part 6 checks for the valid token here, and validates a step 6 that its scenario rules out.
  - step: 4-5
    expect: Authorize
    check:
      idToken.idToken: "{{ values.invalid_idtoken.idToken }}"
      idToken.type: "{{ values.invalid_idtoken.type }}"
    reply: {idTokenInfo: "{{ refused }}"}
  - step: 5
    absent: TransactionEvent
    during: "{{ timeouts.message }}"
