id: TC_B_19_CS
name: Get Custom Report - for unknown component criteria
purpose: A station turns down a criterion that it does not support.
source: {edition: 2025-12-03, page: 55}
use_cases: [B08]
requirements: [B08.FR.02]
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has custom reports

main:
  - step: 1-2
    send: GetReport
    breaks_schema: true
    with:
      requestId: "{{ new_id() }}"
      componentCriteria: [Available, "{{ values.unsupported_criterion }}"]
    # Part 6 notes that the parser will most likely catch it.
    or_error: [FormatViolation, PropertyConstraintViolation, TypeConstraintViolation]
    check:
      status: NotSupported
      statusInfo.reasonCode: {one_of: [UnsupportedParam, InvalidValue], or_absent: true}

post:
  - absent: NotifyReport
    requirement: B08.FR.02
    during: "{{ timeouts.tolerance }}"
