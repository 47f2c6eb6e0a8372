id: TC_I_02_CSMS
name: Show EV Driver Final Total Cost After Charging
purpose: A CSMS tells the final cost when a transaction ends. It needs a tariff on energy.
source: {edition: 2025-12-03, page: 752}
use_cases: [I03]
requirements: [I03.FR.02]
certification:
  profile: core
  when: feature("UI-0")

main:
  - step: 1
    use: EVConnectedPreSession
    with:
      meter_value: [{sampledValue: [{value: 1000, context: Transaction.Begin}]}]
  - step: 2
    use: Authorized
  - step: 3
    use: EnergyTransferStarted
  - step: 4
    use: StopAuthorized
  - step: 5
    use: EVConnectedPostSession
  - step: 6-7
    report_status: {is: Available}
  - step: 8-9
    send: TransactionEvent
    with:
      eventType: Ended
      triggerReason: EVCommunicationLost
      meterValue: [{sampledValue: [{value: 6000, context: Transaction.End}]}]
      transactionInfo: {chargingState: Idle, stoppedReason: EVDisconnected}
    check:
      totalCost: present
