id: TC_055_CS
name: Trigger Message - Rejected
purpose: A trigger for a connector that does not exist is rejected.
source: {edition: "2026-02", page: 71}
profile: remote-trigger
configure:
  ClockAlignedDataInterval: {value: 0, if: writable}
main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: MeterValues, connectorId: "{{ len(connectors) + 1 }}"}
    check:
      status: Rejected
    or_error: [FormationViolation, GenericError, InternalError, NotImplemented, NotSupported,
      OccurenceConstraintViolation, PropertyConstraintViolation, ProtocolError, SecurityError, TypeConstraintViolation]
post:
  - absent: MeterValues
    during: "{{ values.transaction_duration }}"
