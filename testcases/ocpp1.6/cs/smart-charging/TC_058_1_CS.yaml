id: TC_058_1_CS
name: Central Smart Charging - No ongoing transaction
purpose: A charge point refuses a transaction's profile for an idle connector.
source: {edition: "2026-02", page: 74}
profile: smart-charging
prerequisites:
  needs:
    - that: not tx.ongoing
      says: no transaction is running

main:
  - step: 1-2
    send: SetChargingProfile
    with:
      connectorId: "{{ connector_id }}"
      csChargingProfiles: "{{ charging_profile('TxProfile', [[0, 6]], 300, transactionId=new_id()) }}"
    or_error: PropertyConstraintViolation
    check:
      status: Rejected
