id: TC_N_04_CS
name: Get Monitoring Report - for unknown component criteria
purpose: A station does not support a monitoring report by an unknown criterion.
source: {edition: 2025-12-03, page: 461}
use_cases: [N02]
requirements: [N02.FR.02]
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has monitoring

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - step: 1-2
    send: GetMonitoringReport
    breaks_schema: true
    # Part 6 notes that the station's parser is likely to refuse it.
    or_error: [FormatViolation, PropertyConstraintViolation, TypeConstraintViolation]
    with: {requestId: "{{ new_id() }}", monitoringCriteria: [DeltaMonitoring, UnknownMonitoring]}
    check:
      status: NotSupported
      statusInfo.reasonCode: {one_of: [UnsupportedParam, InvalidValue], or_absent: true}

post:
  - absent: NotifyMonitoringReport
