state: ChargingProfileCleared
purpose: The CSMS has cleared a charging profile by its id.
params:
  id: "{{ values.charging_profile_id }}"

main:
  - request: ClearChargingProfile
    with: {chargingProfileId: "{{ id }}"}
  - step: 1-2
    expect: ClearChargingProfile
    check:
      chargingProfileId: "{{ id }}"
      chargingProfileCriteria: absent
    reply: {status: Accepted}
