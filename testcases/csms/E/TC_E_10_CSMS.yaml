id: TC_E_10_CSMS
name: Start transaction options - Authorized - Local
purpose: A CSMS takes a transaction that starts with a local authorization.
source: {edition: 2025-12-03, page: 692}
use_cases: [E01]
requirements: [E01.FR.03]
certification: {profile: core}

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.valid_idtoken }}"}
    check:
      idTokenInfo.status: Accepted
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: Authorized
      idToken: "{{ values.valid_idtoken }}"
    check:
      idTokenInfo.status: Accepted
