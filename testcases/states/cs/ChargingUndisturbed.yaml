state: ChargingUndisturbed
purpose: For a while after a request that must leave it alone, the transaction has neither ended nor been suspended by the station.

main:
  - absent: TransactionEvent
    where: {eventType: Ended}
    during: "{{ values.transaction_duration }}"
  - absent: TransactionEvent
    where:
      transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEVSE, Idle]}
