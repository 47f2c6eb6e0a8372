id: TC_E_39_CSMS
name: Stop transaction options - Deauthorized - timeout
purpose: A CSMS takes a transaction that ends because no EV came in time.
source: {edition: 2025-12-03, page: 686}
use_cases: [E03, E06]
requirements: [E03.FR.04, E03.FR.05, E06.FR.04]
certification: {profile: core}

before:
  - use: Authorized

main:
  - wait: "{{ values.played_connection_timeout }}"
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: EVConnectTimeout
      transactionInfo: {stoppedReason: Timeout}
