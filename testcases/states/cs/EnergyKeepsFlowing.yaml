state: EnergyKeepsFlowing
purpose: The transaction that has begun to charge is neither ended nor suspended by the station in the next seconds.

main:
  - absent: TransactionEvent
    where: {transactionInfo.chargingState: {one_of: [SuspendedEVSE, EVConnected, Idle]}}
    during: "{{ values.transaction_duration }}"
  - absent: TransactionEvent
    where: {eventType: Ended}
