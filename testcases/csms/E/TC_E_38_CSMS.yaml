id: TC_E_38_CSMS
name: Local start transaction - EV not ready
purpose: A CSMS follows a session whose EV is not ready to charge.
source: {edition: 2025-12-03, page: 696}
use_cases: [E03]
certification: {profile: core}

before:
  - use: Authorized

main:
  - step: 1
    use: EVConnectedPreSession
  - step: 2-3
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: SuspendedEV}
