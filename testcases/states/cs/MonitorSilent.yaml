state: MonitorSilent
purpose: A monitor has sent no further event, and goes on sending none.
params:
  of: null  # the monitor
  seen: 0  # how many of its events came before

main:
  - absent: NotifyEvent
    where:
      eventData: {some: {variableMonitoringId: "{{ of.id }}"}}
    during: "{{ values.transaction_duration }}"
  # It may also have come earlier, or in a message that a step took for a connector's status.
  - assert: len(events_of(of)) + len(unnamed_events_of(of)) == seen
    says: monitor {{ of.id }} sends no event
    proved_by: ignores-monitoring-level
