id: TC_K_06_CSMS
name: Clear Charging Profile - With stackLevel/purpose combination for one profile
purpose: A CSMS clears charging profiles by EVSE, purpose and stack level.
source: {edition: 2025-12-03, page: 770}
use_cases: [K10]
requirements: [K10.FR.02]
certification: {profile: [smart-charging, iso-15118]}

main:
  - request: ClearChargingProfile
    with:
      chargingProfileCriteria:
        evseId: "{{ connector.evse_id }}"
        chargingProfilePurpose: TxDefaultProfile
        stackLevel: "{{ stack_level() }}"
  - step: 1-2
    expect: ClearChargingProfile
    check:
      chargingProfileCriteria.chargingProfilePurpose: TxDefaultProfile
      chargingProfileCriteria.stackLevel: "{{ stack_level() }}"
      chargingProfileCriteria.evseId: "{{ connector.evse_id }}"
      chargingProfileId: absent
    reply: {status: Accepted}
