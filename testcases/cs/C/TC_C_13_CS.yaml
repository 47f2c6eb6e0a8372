id: TC_C_13_CS
name: Authorization through authorization cache - Accepted but cable not connected yet.
purpose: A cached token is accepted before the cable is in, and charging starts once it is.
source: {edition: 2025-12-03, page: 101}
use_cases: [C12]
requirements: [C12.FR.02, C12.FR.04]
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

before:
  - use: IdTokenCached

main:
  - {step: 1, use: Authorized, with: {from_cache: true}}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: EnergyTransferStarted}

post:
  - use: StillCharging
  # The cache decides (C12), so the scenario has no AuthorizeRequest.
  - {absent: Authorize, since: 1}
