id: TC_C_02_CSMS
name: Local start transaction - Authorization Invalid/Unknown
purpose: A CSMS does not authorize a token that it does not know.
source: {edition: 2025-12-03, page: 655}
use_cases: [C01, C04, C06]
requirements: [C01.FR.07, C04.FR.01, C06.FR.04]
certification: {profile: core}

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.invalid_idtoken }}"}
    check:
      idTokenInfo.status: {one_of: [Invalid, Unknown]}
