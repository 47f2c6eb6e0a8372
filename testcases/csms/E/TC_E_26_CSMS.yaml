id: TC_E_26_CSMS
name: Disconnect cable on EV-side - Suspend transaction
purpose: A CSMS follows a transaction through which the EV is unplugged and plugged in again.
source: {edition: 2025-12-03, page: 703}
use_cases: [E10]
requirements: [E10.FR.01]
certification: {profile: core}

before:
  - use: EnergyTransferSuspended

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: EVCommunicationLost
      transactionInfo: {chargingState: Idle}
  - step: 3-4
    report_status: {is: Available}
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: CablePluggedIn
      transactionInfo: {chargingState: EVConnected}
  - step: 7-8
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo: {chargingState: Charging}
