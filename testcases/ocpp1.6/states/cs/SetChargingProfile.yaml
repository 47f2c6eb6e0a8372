state: SetChargingProfile
purpose: A charging profile is installed.
source: {edition: "2024-04", page: 98}
params:
  target: "{{ connector_id }}"
  profile: null
main:
  - step: 1-2
    send: SetChargingProfile
    with: {connectorId: "{{ target }}", csChargingProfiles: "{{ profile }}"}
    check:
      status: Accepted
