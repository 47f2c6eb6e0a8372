id: TC_C_46_CS
name: Store Authorization Data in the Authorization Cache - AuthCacheLifeTime
purpose: A cached token is put to the CSMS again once its lifetime has passed.
source: {edition: 2025-12-03, page: 138}
use_cases: [C10]
requirements: [C10.FR.08]
certification:
  profile: core
  when: >-
    feature("C-49") and feature("C-53") and (((feature("C-30") and feature("C-70")) or (feature("C-31") and
    feature("C-71")) or (feature("C-32") and feature("C-72"))) or (feature("C-36") or feature("C-37")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.LifeTime: "{{ values.transaction_duration }}"
  AuthCtrlr.LocalPreAuthorize: true

before:
  - use: IdTokenCached

main:
  - step: 1
    wait: "{{ values.transaction_duration + timeouts.tolerance }}"
  # Part 6 says local; the erratum to Part 5 asks the case of stations with remote starts only, too.
  - {step: 2, use: Authorized}
