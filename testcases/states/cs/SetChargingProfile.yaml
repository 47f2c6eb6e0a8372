state: SetChargingProfile
purpose: The station has accepted a charging profile. The clean-up clears it.
source: {edition: 2025-12-03, page: 580}
params:
  evse_id: "{{ connector.evse_id }}"
  profile: "{{ charging_profile('TxDefaultProfile', 6) }}"

main:
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
