id: TC_N_19_CS
name: Clear Monitoring - Not found
purpose: A station does not find a monitor that it does not have.
source: {edition: 2025-12-03, page: 481}
use_cases: [N06]
requirements: [N06.FR.02]
certification:
  profile: core
  when: feature("DM-0")

before:
  - use: MonitorsListed
    save: listed
  - let:
      unknown_id: "{{ max(listed.monitors.id) + 1 if listed.monitors else 123456 }}"

main:
  - step: 1-2
    send: ClearVariableMonitoring
    with: {id: ["{{ unknown_id }}"]}
    check:
      clearMonitoringResult[0].status: NotFound
      clearMonitoringResult[0].id: "{{ unknown_id }}"
      clearMonitoringResult[0].statusInfo.reasonCode: {is: NotFound, or_absent: true}
