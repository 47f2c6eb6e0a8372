id: TC_K_60_CSMS
name: Set Charging Profile - TxProfile with ongoing transaction on the specified EVSE
purpose: A CSMS sends a TxProfile for a running transaction.
source: {edition: 2025-12-03, page: 784}
use_cases: [K01]
requirements: [K01.FR.03, K01.FR.31]
certification: {profile: [smart-charging, iso-15118]}

before:
  - use: EnergyTransferStarted

main:
  - let: {profile: "{{ charging_profile('TxProfile', 6, chargingProfileKind='Relative', transactionId=tx.id) }}"}
  - request: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
  - step: 1-2
    expect: SetChargingProfile
    check:
      evseId: "{{ connector.evse_id }}"
      chargingProfile.chargingProfilePurpose: TxProfile
      chargingProfile.transactionId: "{{ tx.id }}"
      chargingProfile.chargingProfileKind: {one_of: [Relative, Absolute]}
      chargingProfile.chargingSchedule[*].startSchedule:
        holds: (value == null) == (message.chargingProfile.chargingProfileKind == "Relative")
        says: omitted if the kind is Relative, and otherwise present
    reply: {status: Accepted}
