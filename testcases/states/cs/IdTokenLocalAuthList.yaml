state: IdTokenLocalAuthList
purpose: The station's local authorization list holds one token. The clean-up empties the list.
source: {edition: 2023-06-30, page: 320, errata: [6.2.121]}
params:
  token: "{{ values.valid_idtoken }}"
  info: {status: Accepted}

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}

main:
  - step: 1-2
    send: SendLocalList
    with:
      versionNumber: 1
      updateType: Full
      localAuthorizationList: [{idToken: "{{ token }}", idTokenInfo: "{{ info }}"}]
    check:
      status: Accepted
