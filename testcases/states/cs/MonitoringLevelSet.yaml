state: MonitoringLevelSet
purpose: The station reports events up to a severity.
params:
  severity: 8

main:
  - send: SetMonitoringLevel
    with: {severity: "{{ severity }}"}
    check:
      status: Accepted
