id: TC_040_2_CS
name: Configuration key - Invalid value
purpose: A negative interval is refused.
source: {edition: "2024-04", page: 43}
profile: core
main:
  - let: {kept: "{{ var('MeterValueSampleInterval') }}"}
  - step: 1-2
    send: ChangeConfiguration
    with: {key: MeterValueSampleInterval, value: "-1"}
    check:
      status: Rejected
    or_error: PropertyConstraintViolation
post:
  - send: GetConfiguration
    with: {key: [MeterValueSampleInterval]}
    check:
      configurationKey[*].value: "{{ kept }}"
    requirement: OCPP 1.6, 5.3
