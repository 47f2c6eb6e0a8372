id: TC_N_07_CS
name: Set Monitoring Base - for unknown base type
purpose: A station does not support an unknown monitoring base.
source: {edition: 2025-12-03, page: 465}
use_cases: [N03]
requirements: [N03.FR.02]
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has monitoring

configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

before:
  - let: {owners: "{{ found_monitors() }}"}  # a faulty station may delete them

main:
  - step: 1-2
    send: SetMonitoringBase
    breaks_schema: true
    # Part 6 notes that the station's parser is likely to refuse it.
    or_error: [FormatViolation, PropertyConstraintViolation, TypeConstraintViolation]
    with: {monitoringBase: UnknownBase}
    check:
      status: NotSupported
      statusInfo.reasonCode: {one_of: [UnsupportedParam, InvalidValue], or_absent: true}
