state: NextEventAnswered
purpose: The station has had an answer to a further periodic TransactionEvent.
params:
  tariff: null  # the updatedPersonalMessage
  cost: null

main:
  - answer: TransactionEvent
    reply: {updatedPersonalMessage: "{{ tariff }}", totalCost: "{{ cost }}"}
  - let: {began_at: "{{ now() }}"}
  - expect: TransactionEvent
    include: [MeterValuePeriodic]
    where:
      timestamp: {holds: arrived(message) > began_at}
    within: "{{ values.tx_updated_interval }}"
