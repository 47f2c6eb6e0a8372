id: TC_N_47_CS
name: Get Monitoring report - Report all
purpose: A monitoring report without criteria has every monitor.
source: {edition: 2025-12-03, page: 519}
use_cases: [N02]
requirements: [N02.FR.01, N02.FR.11]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      station: "{{ ref('ChargingStation.AvailabilityState') }}"
      evse: "{{ ref('EVSE.AvailabilityState') }}"
  - use: MonitorsCleared
    with: {of: "{{ [station, evse] }}", severities: []}
  - use: MonitorSet
    with: {like: "{{ monitor(station) }}", may_exist: true}
  - use: MonitorSet
    with: {like: "{{ monitor(evse) }}", may_exist: true}

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with: {requestId: "{{ request_id }}"}
    check:
      status: Accepted
  - step: 3-4
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      has: "{{ [monitor(station, value=null), monitor(evse, value=null)] }}"
