id: TC_K_16_CS
name: Set Charging Profile - Unknown transactionId
purpose: A station rejects a TxProfile for another transaction than the running one.
source: {edition: 2025-12-03, page: 347}
use_cases: [K01]
requirements: [K01.FR.33]
certification: {profile: [smart-charging, iso-15118]}

before:
  - use: EnergyTransferStarted

main:
  - let: {profile: "{{ charging_profile('TxProfile', 6, transactionId='UNKNOWN-TRANSACTION-ID') }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Rejected

post:
  - requirement: K01.FR.33
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: []
