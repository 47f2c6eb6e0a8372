state: MonitoringLimitRead
purpose: The CSMS has read how many monitors the played station clears in one request.

main:
  - request: GetVariables
    with:
      getVariableData:
        - {component: {name: MonitoringCtrlr}, variable: {name: ItemsPerMessage, instance: ClearVariableMonitoring}}
  - step: 1-2
    expect: GetVariables
    check:
      getVariableData:
        some:
          component.name: MonitoringCtrlr
          variable.name: ItemsPerMessage
          variable.instance: ClearVariableMonitoring
