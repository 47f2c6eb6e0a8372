id: TC_C_34_CS
name: Store Authorization Data in the Authorization Cache - Update on TransactionResponse
purpose: What a TransactionEventResponse says of a token replaces its cache entry.
source: {edition: 2025-12-03, page: 121}
use_cases: [C10]
requirements: [C10.FR.05, C12.FR.06]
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
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCacheCtrlr.DisablePostAuthorize: {value: false, if: implemented}  # otherwise step 6 brings no question
  TxCtrlr.StopTxOnInvalidId: true
  TxCtrlr.MaxEnergyOnInvalidId: {value: 0, if: implemented}

before:
  - use: IdTokenCached

main:
  - {step: 1, use: Authorized, with: {from_cache: true, info: {status: Invalid}}}
  - {step: 2, use: Deauthorized}
  # The cache decides (C12), so the scenario has no AuthorizeRequest.
  - {step: 1, absent: Authorize, since: 1}
  # An early start point has not needed the EV, and the stop point may.
  - when: tx.ongoing
    use: EVConnectedPreSession
    unless_reached: true
  - {step: 3, when: reached("EVConnectedPreSession"), use: EVDisconnected}
  - reached: EVDisconnected
  - {step: 4, use: ParkingBayUnoccupied, with: {reason: DeAuthorized}}
  - {step: 5, use: ParkingBayOccupied}
  - {step: 6, use: AuthorizationRefused, with: {token: "{{ values.valid_idtoken }}"}}

post:
  - {use: StillRefused, requirement: C01.FR.01}
