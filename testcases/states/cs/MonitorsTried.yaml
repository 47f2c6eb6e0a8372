state: MonitorsTried
purpose: The station has shown that it takes these monitors on the monitored number. They are cleared again.
params:
  like: []  # SetMonitoringData
configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  # A variable need not take every monitor (N04.FR.05, N04.FR.07).
  - for_each: like
    steps:
      - use: MonitorSet
        with: {like: "{{ item }}", is_of_number: true}
        save: trial
      - send: ClearVariableMonitoring
        with: {id: ["{{ trial.installed.id }}"]}
        check:
          clearMonitoringResult[0].status: Accepted
