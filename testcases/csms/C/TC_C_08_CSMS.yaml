id: TC_C_08_CSMS
name: Authorization through authorization cache - Accepted
purpose: A CSMS confirms a valid token that the station has taken from its cache.
source: {edition: 2025-12-03, page: 658}
use_cases: [C12]
requirements: [C12.FR.03]
certification: {profile: core}

before:
  - use: EVConnectedPreSession

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: Authorized
      idToken: "{{ values.valid_idtoken }}"
    check:
      idTokenInfo.status: Accepted
