id: TC_I_01_CSMS
name: Show EV Driver running total cost during charging - costUpdatedRequest
purpose: A CSMS tells the running cost, in its answer to each meter value or in a request of its own.
source: {edition: 2025-12-03, page: 750}
use_cases: [I02]
requirements: [I02.FR.01]
certification:
  profile: core
  when: feature("UI-0")

main:
  # Part 6 has the first event Updated, but it is the one that starts the transaction.
  - step: 1-4
    use: Authorized
  # Without a first reading, a CSMS could put no price on the next.
  - step: 5
    use: EVConnectedPreSession
    with:
      meter_value: [{sampledValue: [{context: Transaction.Begin}]}]
  - step: 6
    use: EnergyTransferStarted
  - let: {began: "{{ now() }}"}
  - for_each: range(1, 3)
    steps:
      - wait: "{{ began + item * values.tx_updated_interval - now() }}"
      - step: 7-8
        send: TransactionEvent
        with:
          eventType: Updated
          triggerReason: MeterValuePeriodic
          meterValue: [{sampledValue: [{context: Sample.Periodic}]}]
        save: answered
      # Part 6 lists this validation under step 7.
      - step: 9-10
        when: answered.totalCost == null
        expect: CostUpdated
        within: "{{ values.tx_updated_interval }}"
        check:
          transactionId: "{{ tx.id }}"
