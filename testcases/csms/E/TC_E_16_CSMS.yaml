id: TC_E_16_CSMS
name: Stop transaction options - Deauthorized - Invalid idToken
purpose: A CSMS refuses an invalid token in a transaction, and takes the end that follows.
source: {edition: 2025-12-03, page: 699}
use_cases: [E06]
requirements: [E06.FR.04, E01.FR.11, E01.FR.12]
certification: {profile: core}

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Started
      triggerReason: Authorized
      idToken: "{{ values.invalid_idtoken }}"
    check:
      idTokenInfo.status: {one_of: [Invalid, Unknown]}
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: Deauthorized
      transactionInfo: {stoppedReason: DeAuthorized}
