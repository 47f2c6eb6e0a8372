id: TC_C_06_CSMS
name: Local start transaction - Authorization Blocked
purpose: A CSMS does not authorize a blocked token.
source: {edition: 2025-12-03, page: 656}
use_cases: [C01]
requirements: [C01.FR.07]
certification: {profile: core}

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.blocked_idtoken }}"}
    check:
      idTokenInfo.status: {one_of: [Blocked, Invalid]}
