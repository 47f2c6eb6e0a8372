id: TC_C_58_CS
name: Online authorization through local authorization list - LocalAuthListDisablePostAuthorize
purpose: With DisablePostAuthorize, a token that is listed as Invalid is refused without a question to the CSMS.
source: {edition: 2025-12-03, page: 118}
use_cases: [C14]
requirements: [C14.FR.03]
certification:
  profile: core
  when: feature("LA-0") and feature("LA-3")
prerequisites:
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization", "Central"]
      says: values.valid_idtoken is of another type than NoAuthorization or Central

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: implemented}
  LocalAuthListCtrlr.DisablePostAuthorize: true
  # Otherwise a remote start never looks at the list.
  AuthCtrlr.AuthorizeRemoteStart: {value: true, when: values.authorization == "remote"}

before:
  - use: AuthorizationStartsTransaction
  - use: CacheCleared
  - use: IdTokenLocalAuthList
    with: {token: "{{ values.invalid_idtoken }}", info: {status: Invalid}}
  - use: ParkingBayOccupied

main:
  - step: 1-2
    steps:
      - when: values.authorization == "local"
        manual: present_token
        with: {token: "{{ values.invalid_idtoken }}"}
      - when: values.authorization == "remote"
        send: RequestStartTransaction
        with: {idToken: "{{ values.invalid_idtoken }}", evseId: "{{ connector.evse_id }}"}
  - {step: 3, absent: Authorize, during: "{{ values.transaction_duration }}"}
  # A cable lock lets no cable in after a refusal.
  - step: 4
    when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession
  - {step: 5, use: TokenHadNoEffect, since: 1}
  - {step: 3, absent: Authorize, since: 1}
