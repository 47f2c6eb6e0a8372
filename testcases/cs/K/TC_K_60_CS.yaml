id: TC_K_60_CS
name: Set Charging Profile - TxProfile with ongoing transaction on the specified EVSE
purpose: A station stores a TxProfile for the running transaction, and applies it until that ends.
source: {edition: 2025-12-03, page: 367}
use_cases: [K01]
requirements: [K01.FR.04, K01.FR.07, K01.FR.15]
certification: {profile: [smart-charging, iso-15118]}

before:
  - use: EnergyTransferStarted

main:
  - let: {profile: "{{ charging_profile('TxProfile', 6, chargingProfileKind='Relative', transactionId=tx.id) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-6
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  - requirement: K01.FR.04
    use: CompositeScheduleReported
