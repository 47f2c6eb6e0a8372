id: TC_C_38_CS
name: Clear Authorization Data in Authorization Cache - Rejected
purpose: A station whose cache is switched off rejects ClearCache.
source: {edition: 2025-12-03, page: 124, errata: [6.2.5]}
use_cases: [C11]
requirements: [C11.FR.01, C11.FR.02, C11.FR.04]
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
    - that: writable("AuthCacheCtrlr.Enabled")
      says: the cache can be switched off
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: false

main:
  - step: 1-2
    send: ClearCache
    check:
      status: Rejected
