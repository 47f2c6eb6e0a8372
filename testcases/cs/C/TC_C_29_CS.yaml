id: TC_C_29_CS
name: Online authorization through local authorization list - Blocked
purpose: A token that the local list has as Blocked is put to the CSMS, whose refusal stands.
source: {edition: 2025-12-03, page: 115}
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
    with: {token: "{{ values.blocked_idtoken }}", info: {status: Blocked}}

main:
  - step: 1
    use: AuthorizationRefused
    with: {token: "{{ values.blocked_idtoken }}", info: {status: Blocked}}

post:
  - {use: TokenHadNoEffect, requirement: C14.FR.03, since: 1, with: {token: "{{ values.blocked_idtoken }}"}}
