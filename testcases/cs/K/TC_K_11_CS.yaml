id: TC_K_11_CS
name: Set Charging Profile - Unable to set TxProfile on all EVSE at once
purpose: A station rejects a TxProfile for EVSE 0.
source: {edition: 2025-12-03, page: 341}
use_cases: [K01]
requirements: [K01.FR.04, K01.FR.16]
certification: {profile: [smart-charging, iso-15118]}

main:
  # K01.FR.03 wants a transactionId in every TxProfile.
  - let: {profile: "{{ charging_profile('TxProfile', 6, transactionId='UNKNOWN-TRANSACTION-ID') }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: 0, chargingProfile: "{{ profile }}"}
    check:
      status: Rejected

post:
  - requirement: K01.FR.16
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: []
