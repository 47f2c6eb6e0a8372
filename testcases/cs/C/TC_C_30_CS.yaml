id: TC_C_30_CS
name: Online authorization through local authorization list - Expired
purpose: A token that the local list has as Expired is put to the CSMS, whose refusal stands.
source: {edition: 2025-12-03, page: 116}
use_cases: [C14]
requirements: [C14.FR.03]
certification:
  profile: core
  when: feature("LA-0")
prerequisites:
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization", "Central"]
      says: values.valid_idtoken is of another type than NoAuthorization or Central

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: implemented}
  LocalAuthListCtrlr.DisablePostAuthorize: {value: false, if: implemented}

before:
  - use: AuthorizationStartsTransaction
  - use: CacheCleared
  - use: IdTokenLocalAuthList
    with: {token: "{{ values.expired_idtoken }}", info: {status: Expired}}

main:
  - step: 1
    use: AuthorizationRefused
    with: {token: "{{ values.expired_idtoken }}", info: {status: Expired}}

post:
  - {use: TokenHadNoEffect, requirement: C14.FR.03, since: 1, with: {token: "{{ values.expired_idtoken }}"}}
