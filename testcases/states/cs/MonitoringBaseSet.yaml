state: MonitoringBaseSet
purpose: The station has a monitoring base. The clean-up puts the owner's monitors back.
params:
  base: All
configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - let: {owners: "{{ found_monitors() }}"}  # no base is set unless these are known
  - send: SetMonitoringBase
    with: {monitoringBase: "{{ base }}"}
    check:
      status: Accepted
