state: MonitorsCleared
purpose: The station has no monitor on some variables. The clean-up puts the owner's back.
params:
  of: []  # variables, or monitors on them
  severities: null  # a monitor that cannot be cleared may stay, unless it has one of these; null lets none stay
configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - for_each: found_monitors(of)
    steps:
      - send: ClearVariableMonitoring
        with: {id: ["{{ item.id }}"]}
        save: answer
      - when: >-
          answer.clearMonitoringResult[0].status == "Rejected" and (severities == null or item.severity in severities)
        give_up: >-
          The case needs {{ item.component.name }}.{{ item.variable.name }} without monitor {{ item.id }}, which cannot
          be cleared.
