id: TC_027_CS
name: Remote start transaction - connector id shall not be 0
purpose: A remote start is refused for connector 0.
source: {edition: "2026-02", page: 36}
profile: core
main:
  - step: 1-2
    send: RemoteStartTransaction
    with: {connectorId: 0, idTag: "{{ tags.valid }}"}
    check:
      status: Rejected
    or_error: [FormationViolation, GenericError, InternalError, NotImplemented, NotSupported,
      OccurenceConstraintViolation, PropertyConstraintViolation, ProtocolError, SecurityError, TypeConstraintViolation]
post:
  - absent: StatusNotification
    where: {status: Preparing}
    during: "{{ values.transaction_duration }}"
  - absent: StartTransaction
