id: TC_C_31_CS
name: Online authorization through local authorization list - Invalid & Accepted
purpose: A token that the local list has as Invalid is put to the CSMS, and charges once that accepts it.
source: {edition: 2025-12-03, page: 117}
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
  # Otherwise a remote start never looks at the list.
  AuthCtrlr.AuthorizeRemoteStart: {value: true, when: values.authorization == "remote"}

before:
  - use: CacheCleared
  - use: IdTokenLocalAuthList
    with: {token: "{{ values.invalid_idtoken }}", info: {status: Invalid}}

main:
  - {step: 1, use: Authorized, with: {token: "{{ values.invalid_idtoken }}"}}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: EnergyTransferStarted}

post:
  - use: EnergyKeepsFlowing
