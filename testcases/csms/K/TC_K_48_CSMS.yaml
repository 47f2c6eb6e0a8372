id: TC_K_48_CSMS
name: EMS Control - Set / Update External Charging Limit (not on a transaction)
purpose: A CSMS takes the news of an external limit.
source: {edition: 2025-12-03, page: 788}
use_cases: [K12]
prerequisites:
  applies:
    - that: feature("SC")
      says: the CSMS has smart charging

main:
  - step: 1-2
    send: NotifyChargingLimit
    with:
      chargingLimit: {chargingLimitSource: EMS}

cleanup:
  - send: ClearedChargingLimit
    with: {chargingLimitSource: EMS}
