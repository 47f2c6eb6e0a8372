id: TC_N_17_CSMS
name: Set Monitoring Level - Out of range
purpose: A CSMS copes with a station that rejects a monitoring level.
source: {edition: 2025-12-03, page: 855}
use_cases: [N05]
requirements: [N05.FR.02]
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
    reply: {status: Rejected}
