id: TC_N_44_CSMS
name: Clear Monitoring - Rejected
purpose: A CSMS copes with a monitor that cannot be cleared.
source: {edition: 2025-12-03, page: 871}
use_cases: [N06]
certification:
  profile: core
  when: feature("DM-0")

main:
  - request: ClearVariableMonitoring
    with: {id: [1]}
  - step: 1-2
    expect: ClearVariableMonitoring
    reply: {clearMonitoringResult: "{{ [{'id': each, 'status': 'Rejected'} for each in message.id] }}"}
