id: TC_C_07_CSMS
name: Local start transaction - Authorization Expired
purpose: A CSMS does not authorize an expired token.
source: {edition: 2025-12-03, page: 657}
use_cases: [C01]
requirements: [C01.FR.07]
certification: {profile: core}

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.expired_idtoken }}"}
    check:
      idTokenInfo.status: {one_of: [Expired, Invalid]}
