id: TC_J_07_CSMS
name: Sampled Meter Values - EventType Started - EVSE known
purpose: A CSMS takes the opening meter value in the first event of a transaction.
source: {edition: 2025-12-03, page: 759}
use_cases: [J02]
requirements: [J02.FR.19]
certification: {profile: core}

main:
  - step: 1
    use: EVConnectedPreSession
    with:
      meter_value: [{sampledValue: [{context: Transaction.Begin}]}]
