state: MonitorSet
purpose: The station has a new monitor. `installed` is that monitor with its id.
params:
  like: null  # a SetMonitoringData
  may_exist: false  # one of this type and severity that the station has already will do
configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ like }}"]}
    check:
      setMonitoringResult[0].status: {one_of: "{{ ['Accepted'] + (['Duplicate'] if may_exist else []) }}"}
    save: answer
  - let: {installed: "{{ monitor(like, id=answer.setMonitoringResult[0].id) }}"}
