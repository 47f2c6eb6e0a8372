id: TC_C_27_CS
name: Online authorization through local authorization list - Accepted
purpose: A token that the local list accepts starts a transaction without a question to the CSMS.
source: {edition: 2025-12-03, page: 113}
use_cases: [C14]
requirements: [C14.FR.02]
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
  # Otherwise a remote start never looks at the list.
  AuthCtrlr.AuthorizeRemoteStart: {value: true, when: values.authorization == "remote"}

before:
  - use: CacheCleared
  - use: IdTokenLocalAuthList

main:
  - {step: 1, use: Authorized, with: {from_cache: true}}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: EnergyTransferStarted}
  - {step: 1, absent: Authorize, since: 1}

post:
  - use: EnergyKeepsFlowing
