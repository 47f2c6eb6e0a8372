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
  in_full: false  # the case also validates the times, `seqNo` and `cleared`

main:
  # It may have shared a message with an event that another step has taken.
  - when: len(events_of(of)) <= seen
    expect: NotifyEvent
    where:
      eventData: {some: {variableMonitoringId: "{{ of.id }}"}}
  - verify: events_of(of)[seen:seen + 1]
    check:
      generatedAt: {min: "{{ arrived(message) - timeouts.message }}", max: "{{ arrived(message) }}", when: in_full}
      seqNo:
        - {is: "{{ part_number(message) }}", when: in_full}
        - {is: "{{ part_number(message) }}", when: not in_full, requirement: N07.FR.07}
      eventData:
        where:
          variableMonitoringId: "{{ of.id }}"
        some:
          component: "{{ of.component }}"
          variable: "{{ of.variable }}"
          timestamp: {min: "{{ arrived(message) - timeouts.message }}", max: "{{ arrived(message) }}", when: in_full}
          trigger: "{{ trigger }}"
          cleared:
            - {is: true, when: cleared}
            - {is: false, or_absent: true, when: in_full and not cleared, proved_by: alerts-say-cleared}
          actualValue:
            - {is: "{{ to }}", when: to != null}
            - {min: "{{ above }}", holds: float(value) > above, when: above != null, says: "above {{ above }}"}
            - {max: "{{ below }}", holds: float(value) < below, when: below != null, says: "below {{ below }}"}
            - {max: "{{ at_most }}", when: at_most != null}
          eventNotificationType: {is: CustomMonitor, when: is_custom}
          transactionId: {is: "{{ transaction_id }}", when: transaction_id != null}
