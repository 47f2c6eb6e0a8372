id: TC_C_09_CS
name: Authorization through authorization cache - Invalid & Not Accepted
purpose: A token that is cached as Invalid is put to the CSMS again.
source: {edition: 2025-12-03, page: 97}
use_cases: [C12]
requirements: [C12.FR.05, C10.FR.03]
certification:
  profile: core
  when: >-
    feature("C-49") and (((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72"))) or (feature("C-36") or feature("C-37")))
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
  AuthCacheCtrlr.DisablePostAuthorize: {value: false, if: implemented}

before:
  - use: IdTokenCached
    with: {token: "{{ values.invalid_idtoken }}", info: {status: Invalid}}

main:
  - step: 1
    use: AuthorizationRefused
    with: {token: "{{ values.invalid_idtoken }}", info: {status: Invalid}}

post:
  - {use: StillRefused, requirement: C01.FR.01}
