state: EndedMeterValuesJudged
purpose: The Ended event carries the samples that were collected during the transaction.
source: {edition: 2025-12-03, page: 317}
params:
  context: Sample.Clock
  interval: "{{ values.aligned_interval }}"
  measurands: []
  beside: []  # the context of other samples that the station is set to collect too
  whole: false  # there is a sample for each interval of the transaction, and for no other

main:
  - let: {ended: "{{ [event for event in tx.events if event.eventType == 'Ended'] }}"}
  - verify: ended
    check:
      meterValue:
        - present: true
        # E06.FR.11: the first and the last reading have contexts of their own.
        - where:
            sampledValue[0].context: {none_of: "{{ ['Transaction.Begin', 'Transaction.End'] + beside }}"}
          each:
            sampledValue[0].context: "{{ context }}"
          says: values with the context {{ context }}
        - holds: not missing_measurands(message, context, measurands)
          says: also {{ missing_measurands(message, context, measurands) }} with the context {{ context }}
          proved_by: measurand-never-sampled
  - use: SamplingIntervalJudged
    with: {samples: "{{ ended }}", context: "{{ context }}", interval: "{{ interval }}"}
  - when: whole
    assert: spans_transaction(tx.events, context, interval)
    says: the samples lie within the transaction, and cover it from start to end
    proved_by: ended-samples-stamped-early
