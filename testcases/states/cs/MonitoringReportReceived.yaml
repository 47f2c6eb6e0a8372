state: MonitoringReportReceived
purpose: The station has sent every part of a monitoring report. `monitors` are those in it.
params:
  request_id: null
  asked_at: null
  types: null  # the only ones that it may have
  has: []  # monitors that it must have; a field that is null may be anything

main:
  - expect: NotifyMonitoringReport
    until: not message.tbc
    check:
      requestId: "{{ request_id }}"
      generatedAt: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
      seqNo: "{{ index }}"
      monitor:
        when: types != null
        or_absent: true
        each:
          variableMonitoring[*].type: {one_of: "{{ types }}"}
    save: parts
  - let: {monitors: "{{ reported_monitors(parts) }}"}
  - for_each: has
    steps:
      - verify: parts
        some:
          - monitor:
              some:
                component: "{{ item.component }}"
                variable: "{{ item.variable }}"
                variableMonitoring:
                  some:
                    type: "{{ item.type }}"
                    id: {is: "{{ item.id }}", when: item.id != null}
                    severity: {is: "{{ item.severity }}", when: item.severity != null}
                    value: {is: "{{ item.value }}", when: item.value != null}
