id: TC_C_20_CSMS
name: Authorization through authorization cache - Invalid
purpose: A CSMS refuses an invalid token that the station has taken from its cache.
source: {edition: 2025-12-03, page: 659}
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
      idToken: "{{ values.invalid_idtoken }}"
    check:
      idTokenInfo.status: {one_of: [Invalid, Unknown]}
