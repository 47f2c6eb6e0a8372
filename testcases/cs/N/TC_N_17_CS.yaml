id: TC_N_17_CS
name: Set Monitoring Level - Out of range
purpose: A station refuses a monitoring level outside 0 to 9.
source: {edition: 2025-12-03, page: 479}
use_cases: [N05]
requirements: [N05.FR.02]
certification:
  profile: core
  when: feature("DM-0")

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - step: 1-2
    send: SetMonitoringLevel
    with: {severity: 10}
    check:
      status: Rejected
      statusInfo.reasonCode: {one_of: [ValueOutOfRange, ValueTooHigh], or_absent: true}
  - step: 3-4
    send: SetMonitoringLevel
    with: {severity: -1}
    check:
      status: Rejected
      statusInfo.reasonCode: {one_of: [ValueOutOfRange, ValueTooLow], or_absent: true}
