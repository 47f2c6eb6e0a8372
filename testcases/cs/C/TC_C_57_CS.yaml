id: TC_C_57_CS
name: Authorization through authorization cache - AuthCacheDisablePostAuthorize
purpose: With DisablePostAuthorize, a token that is cached as Invalid is refused without a question to the CSMS.
source: {edition: 2025-12-03, page: 111}
use_cases: [C12]
requirements: [C12.FR.05, C10.FR.03]
certification:
  profile: core
  when: >-
    feature("C-59") and feature("C-49") and (((feature("C-30") and feature("C-70")) or (feature("C-31") and
    feature("C-71")) or (feature("C-32") and feature("C-72"))) or (feature("C-36") or feature("C-37")))
prerequisites:
  applies:
    - that: >-
        values.valid_idtoken.type in ["ISO14443", "ISO15693", "KeyCode", "MacAddress"] or feature("C-30") or
        feature("C-31") or feature("C-32") or feature("C-34") or feature("C-36") or feature("C-37")
      says: the station takes a kind of token that is cached
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCacheCtrlr.DisablePostAuthorize: true

before:
  - use: CacheCleared
  - use: IdTokenCached
    with: {token: "{{ values.invalid_idtoken }}", info: {status: Invalid}}

main:
  - when: values.authorization == "local"
    manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  - step: 1-2
    when: values.authorization == "remote"
    send: RequestStartTransaction
    with: {idToken: "{{ values.invalid_idtoken }}", evseId: "{{ connector.evse_id }}", remoteStartId: "{{ new_id() }}"}
  - step: 3
    absent: Authorize
    during: "{{ timeouts.message }}"
  - {step: 3, use: StillRefused, with: {during: 0}}
  - {step: 4, use: EVConnectedPreSession}
  - {step: 5, use: StillRefused, with: {during: "{{ timeouts.message }}"}}
  - {step: 3, absent: Authorize, since: 4}
