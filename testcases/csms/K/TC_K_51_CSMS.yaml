id: TC_K_51_CSMS
name: EMS Control - Reset / release external charging limit - With ongoing transaction
purpose: A CSMS takes the news that an external limit is lifted during a transaction.
source: {edition: 2025-12-03, page: 790}
use_cases: [K13]
prerequisites:
  applies:
    - that: feature("SC")
      says: the CSMS has smart charging

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: ClearedChargingLimit
    with: {chargingLimitSource: EMS}
  - step: 3-4
    send: TransactionEvent
    with: {eventType: Updated, triggerReason: ChargingRateChanged}
