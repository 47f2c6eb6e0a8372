id: TC_N_01_CS
name: Get Monitoring Report - with monitoringCriteria
purpose: A monitoring report has the monitors of the kinds that were asked for.
source: {edition: 2025-12-03, page: 455}
use_cases: [N02]
requirements: [N02.FR.01, N02.FR.03, N02.FR.04, N02.FR.05, N02.FR.06, N02.FR.09, N02.FR.12, N02.FR.13, N02.FR.14]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
      interval: "{{ values.aligned_interval }}"
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: ["{{ values.monitor_severity }}"]}
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='LowerThreshold', value=number.lower) }}", is_of_number: true}
    save: lower
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='UpperThreshold', value=number.upper) }}", is_of_number: true}
    save: upper
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='Periodic', value=interval) }}", is_of_number: true}
    save: periodic
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='Delta', value=number.delta) }}", is_of_number: true}
    save: delta
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='PeriodicClockAligned', value=interval) }}", is_of_number: true}
    save: aligned

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [ThresholdMonitoring]
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 3-4
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [UpperThreshold, LowerThreshold]
      has: "{{ [lower.installed, upper.installed] }}"
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 5-6
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [ThresholdMonitoring, DeltaMonitoring]
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 7-8
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [UpperThreshold, LowerThreshold, Delta]
      has: "{{ [lower.installed, upper.installed, delta.installed] }}"
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 9-10
    send: GetMonitoringReport
    with:
      requestId: "{{ request_id }}"
      monitoringCriteria: [DeltaMonitoring, PeriodicMonitoring]
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  - step: 11-12
    use: MonitoringReportReceived
    with:
      request_id: "{{ request_id }}"
      asked_at: "{{ asked_at }}"
      types: [Delta, Periodic, PeriodicClockAligned]
      has: "{{ [delta.installed, periodic.installed, aligned.installed] }}"
