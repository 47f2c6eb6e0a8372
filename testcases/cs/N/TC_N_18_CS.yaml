id: TC_N_18_CS
name: Clear Monitoring - Success
purpose: A station clears two monitors in one request.
source: {edition: 2025-12-03, page: 480}
use_cases: [N06]
requirements: [N06.FR.01, N06.FR.05]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      station: "{{ ref('ChargingStation.AvailabilityState') }}"
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [station, evse] }}"}
  - use: MonitorSet
    with: {like: "{{ monitor(station) }}"}
    save: first
  - use: MonitorSet
    with: {like: "{{ monitor(evse) }}"}
    save: second

main:
  - step: 1-2
    send: ClearVariableMonitoring
    with: {id: ["{{ first.installed.id }}", "{{ second.installed.id }}"]}
    check:
      clearMonitoringResult:
        - some:
            id: "{{ first.installed.id }}"
            status: Accepted
            statusInfo.reasonCode: {is: NoError, or_absent: true}
        - some:
            id: "{{ second.installed.id }}"
            status: Accepted
            statusInfo.reasonCode: {is: NoError, or_absent: true}
  - let: {request_id: "{{ new_id() }}"}
  - step: 3-4
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      componentVariable: "{{ [station, evse] }}"
    check:
      status: EmptyResultSet
      statusInfo.reasonCode: {is: NotFound, or_absent: true}
