id: TC_N_16_CSMS
name: Set Monitoring Level - Success
purpose: A CSMS sets the severity up to which a station reports.
source: {edition: 2025-12-03, page: 854}
use_cases: [N05]
requirements: [N05.FR.01]
certification:
  profile: core
  when: feature("DM-0")

main:
  - request: SetMonitoringLevel
    with: {severity: 4}
  - step: 1-2
    expect: SetMonitoringLevel
    check:
      severity: 4
    reply: {status: Accepted}
