id: TC_K_08_CSMS
name: Clear Charging Profile - Without previous charging profile
purpose: A CSMS takes the answer that no charging profile matches what it wants cleared.
source: {edition: 2025-12-03, page: 771}
use_cases: [K10]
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
    reply: {status: Unknown}
