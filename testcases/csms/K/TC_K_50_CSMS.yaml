id: TC_K_50_CSMS
name: EMS Control - Reset / release external charging limit - Without ongoing transaction
purpose: A CSMS takes the news that an external limit is lifted.
source: {edition: 2025-12-03, page: 789}
use_cases: [K13]
prerequisites:
  applies:
    - that: feature("SC")
      says: the CSMS has smart charging

main:
  - step: 1-2
    send: ClearedChargingLimit
    with: {chargingLimitSource: EMS}
