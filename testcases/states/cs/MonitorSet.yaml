state: MonitorSet
purpose: The station has a new monitor. `installed` is that monitor with its id.
params:
  like: null  # a SetMonitoringData
  may_exist: false  # one of this type and severity that the station has already will do
  is_of_number: false  # the variable is that of monitored('number')
configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ like }}"]}
    check:
      setMonitoringResult[0].status:
        - {one_of: "{{ ['Accepted'] + (['Duplicate'] if may_exist else []) }}", when: not is_of_number}
        - is: Accepted
          when: is_of_number
          says: Accepted, or else a variable that takes a {{ like.type }} monitor as values.monitored_number
    save: answer
  - let: {installed: "{{ monitor(like, id=answer.setMonitoringResult[0].id) }}"}
