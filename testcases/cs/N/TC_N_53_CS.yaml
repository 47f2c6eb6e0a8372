id: TC_N_53_CS
name: Alert Event - Persistant over reboot
purpose: A monitor outlasts a reboot.
source: {edition: 2025-12-03, page: 526}
use_cases: [N07]
requirements: [N07.FR.13]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: ["{{ values.monitor_severity }}"]}
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='UpperThreshold', value=number.upper) }}", is_of_number: true}
    save: upper
  - use: Booted
    with: {by: reset}

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [ThresholdMonitoring]
    check:
      status: Accepted
  - step: 3-4
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [UpperThreshold, LowerThreshold]
      has: "{{ [upper.like] }}"
    save: report
  # Part 6 wants the same id, and N04.FR.19 lets it change.
  - step: 3
    assert: upper.installed.id in report.monitors.id
    says: the monitor has kept its id, which a lab's tool looks for
    warn: true
    proved_by: monitor-ids-change-at-boot
