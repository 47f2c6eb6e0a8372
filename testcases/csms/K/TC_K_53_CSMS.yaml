id: TC_K_53_CSMS
name: Charging with load leveling based on High Level Communication - Success
purpose: A CSMS gives a schedule for an EV's needs, and leaves it at that.
source: {edition: 2025-12-03, page: 792}
use_cases: [K15]
requirements: [K15.FR.02, K15.FR.03, K15.FR.05, K15.FR.07, K15.FR.11]
certification: {profile: iso-15118}

before:
  - use: Authorized
  - use: EVConnectedPreSession

main:
  - step: 1
    use: ISO15118SmartCharging
    with: {is_final: true}
    save: session
  - step: 2
    absent: SetChargingProfile
    during: "{{ values.follow_up_wait }}"
  # Clearing the profile starts a renegotiation too (K16.FR.02).
  - step: 2
    absent: ClearChargingProfile
    where: {chargingProfileId: "{{ session.offer.order.chargingProfile.id }}"}
