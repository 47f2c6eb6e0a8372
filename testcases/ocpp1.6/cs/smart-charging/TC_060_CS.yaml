id: TC_060_CS
name: Remote Start Transaction with Charging Profile - Rejected
purpose: A charge point refuses a remote start whose profile is not a TxProfile.
source: {edition: "2026-02", page: 84}
profile: smart-charging

main:
  - step: 1-2
    send: RemoteStartTransaction
    with:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
      chargingProfile: "{{ charging_profile('TxDefaultProfile', [[0, 6]], 300) }}"
    or_error: PropertyConstraintViolation
    check:
      status: Rejected

post:
  - absent: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {one_of: [Preparing, Charging]}}
    during: "{{ values.transaction_duration }}"
  - absent: StartTransaction
