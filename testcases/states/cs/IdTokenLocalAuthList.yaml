state: IdTokenLocalAuthList
purpose: The station's local authorization list holds a token. The clean-up takes it off again.
source: {edition: 2025-12-03, page: 579}
params:
  token: "{{ values.valid_idtoken }}"
  info: {status: Accepted}
  more: []  # further entries, each with idToken and idTokenInfo
  version: 1

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

main:
  - let: {first: [{idToken: "{{ token }}", idTokenInfo: "{{ info }}"}]}
  - step: 1-2
    send: SendLocalList
    with: {versionNumber: "{{ version }}", updateType: Full, localAuthorizationList: "{{ first + more }}"}
    check:
      status: Accepted
