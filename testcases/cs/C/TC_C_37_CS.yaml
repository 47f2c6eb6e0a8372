id: TC_C_37_CS
name: Clear Authorization Data in Authorization Cache - Accepted
purpose: After ClearCache, a token that was cached is put to the CSMS again.
source: {edition: 2025-12-03, page: 123}
use_cases: [C11]
requirements: [C11.FR.01, C11.FR.02, C11.FR.03]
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
  # Part 6 leaves this false, and then even a station that has cleared nothing asks.
  AuthCtrlr.LocalPreAuthorize: {value: true, if: writable}

before:
  - use: IdTokenCached

main:
  - step: 1-2
    send: ClearCache
    check:
      status: Accepted
  - {step: 3, use: Authorized}
  - {step: 4, use: EVConnectedPreSession}
  - {step: 5, use: EnergyTransferStarted}

post:
  - use: StillCharging
