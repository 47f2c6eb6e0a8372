id: TC_C_44_CS
name: Authorization by GroupId - Invalid status with Authorization Cache
purpose: A token that is cached as Invalid is put to the CSMS, and does not stop a transaction of its group.
source: {edition: 2025-12-03, page: 135}
use_cases: [C09]
requirements: [C09.FR.02, C09.FR.03, C09.FR.07]
certification:
  profile: core
  when: >-
    feature("C-49") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCacheCtrlr.DisablePostAuthorize: {value: false, if: implemented}

before:
  - let: {in_group: {status: Accepted, groupIdToken: "{{ values.group_idtoken }}"}}
  - use: IdTokenCached
    with: {how: local, info: "{{ in_group }}"}
  - use: IdTokenCached
    with:
      how: local
      token: "{{ values.invalid_idtoken }}"
      info: {status: Invalid, groupIdToken: "{{ values.group_idtoken }}"}
  - use: EVConnectedPreSession

main:
  - {step: 1-2, use: Authorized, with: {how: local, from_cache: true, info: "{{ in_group }}"}}
  - {step: 3, use: EnergyTransferStarted}
  # The cache decides (C12), so the scenario has no AuthorizeRequest.
  - {step: 1, absent: Authorize, since: 1}
  - manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  - step: 4-5
    expect: Authorize
    check:
      idToken.idToken: "{{ values.invalid_idtoken.idToken }}"
      idToken.type: "{{ values.invalid_idtoken.type }}"
    reply: {idTokenInfo: {status: Invalid, groupIdToken: "{{ values.group_idtoken }}"}}
  - step: 5
    absent: TransactionEvent
    during: "{{ timeouts.message }}"

post:
  - use: StillCharging
