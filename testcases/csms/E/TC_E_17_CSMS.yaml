id: TC_E_17_CSMS
name: Stop transaction options - Deauthorized - EV side disconnect
purpose: A CSMS takes a transaction that loses its authorization when the EV is unplugged.
source: {edition: 2025-12-03, page: 700}
use_cases: [E06]
requirements: [E06.FR.04]
certification: {profile: core}

before:
  - use: EnergyTransferSuspended

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: EVCommunicationLost
      transactionInfo: {chargingState: Idle, stoppedReason: EVDisconnected}
