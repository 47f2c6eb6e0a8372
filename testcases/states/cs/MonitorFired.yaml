state: MonitorFired
purpose: The station has sent a monitor's next event.
params:
  of: null  # the monitor
  seen: 0  # how many of its events came before
  trigger: Alerting
  cleared: false
  to: null  # the value
  above: null  # bounds of the value
  below: null
  at_most: null
  is_custom: false  # the event must say so
  transaction_id: null
  queued: false  # it was made while the station was offline

main:
  # It may have shared a message with an event that another step has taken.
  - when: len(events_of(of)) <= seen
    expect: NotifyEvent
    where:
      eventData: {some: {variableMonitoringId: "{{ of.id }}"}}
  - verify: events_of(of)[seen:seen + 1]
    check:
      generatedAt:
        - max: "{{ arrived(message) }}"
        - {min: "{{ arrived(message) - timeouts.message }}", when: not queued}
      seqNo: "{{ part_number(message) }}"
      eventData:
        where:
          variableMonitoringId: "{{ of.id }}"
        some:
          component: "{{ of.component }}"
          variable: "{{ of.variable }}"
          timestamp:
            - max: "{{ arrived(message) }}"
            - {min: "{{ arrived(message) - timeouts.message }}", when: not queued}
          trigger: "{{ trigger }}"
          cleared:
            - {is: true, when: cleared}
            - {is: false, or_absent: true, when: not cleared, proved_by: alerts-say-cleared}
          actualValue:
            - {is: "{{ to }}", when: to != null}
            - {min: "{{ above }}", holds: float(value) > above, when: above != null, says: "above {{ above }}"}
            - {max: "{{ below }}", holds: float(value) < below, when: below != null, says: "below {{ below }}"}
            - {max: "{{ at_most }}", when: at_most != null}
          eventNotificationType: {is: CustomMonitor, when: is_custom}
          transactionId: {is: "{{ transaction_id }}", when: transaction_id != null}
