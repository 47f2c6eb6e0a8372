id: TC_K_02_CS
name: Set Charging Profile - TxProfile without ongoing transaction on the specified EVSE
purpose: A station rejects a TxProfile for an EVSE that has no transaction.
source: {edition: 2025-12-03, page: 328}
use_cases: [K01]
requirements: [K01.FR.04, K01.FR.07, K01.FR.09]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxProfile', 6, transactionId='UNKNOWN-TRANSACTION-ID') }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Rejected

post:
  - requirement: K01.FR.09
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: []
