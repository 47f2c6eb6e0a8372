id: TC_058_2_CS
name: Central Smart Charging - Wrong transactionId
purpose: A charge point refuses a profile for another transaction than the running one.
source: {edition: "2026-02", page: 75}
profile: smart-charging

before:
  - use: Charging

main:
  - step: 1-2
    send: SetChargingProfile
    with:
      connectorId: "{{ connector_id }}"
      csChargingProfiles: "{{ charging_profile('TxProfile', [[0, 6]], 300, transactionId=new_id()) }}"
    check:
      status: Rejected

post:
  - use: StaysCharging
