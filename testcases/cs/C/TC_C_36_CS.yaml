id: TC_C_36_CS
name: Store Authorization Data in the Authorization Cache - AuthCacheCtrlr.LocalPreAuthorize = false
purpose: Without LocalPreAuthorize, a station that is online asks about a token although it is cached.
source: {edition: 2025-12-03, page: 122}
use_cases: [C10]
requirements: [C10.FR.11]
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
  AuthCtrlr.LocalPreAuthorize: false

before:
  - use: IdTokenCached

main:
  - {step: 1, use: AuthorizationRefused, with: {token: "{{ values.valid_idtoken }}"}}

post:
  - {use: StillRefused, requirement: C01.FR.01}
