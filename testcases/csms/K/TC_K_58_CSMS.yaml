id: TC_K_58_CSMS
name: Renegotiating a Charging Schedule - Initiated by CSMS
purpose: A CSMS renegotiates with a new profile, and accepts the EV's schedule.
source: {edition: 2025-12-03, page: 796}
use_cases: [K16]
requirements: [K16.FR.06]
certification: {profile: iso-15118}

before:
  - use: Authorized
  - use: EVConnectedPreSession
  - use: ISO15118SmartCharging
    save: session

main:
  # Above the CSMS's own profile, as two of one transaction may not share a level (K01.FR.39).
  - let: {level: "{{ session.offer.order.chargingProfile.stackLevel + 1 }}"}
  - request: SetChargingProfile
    with:
      evseId: "{{ connector.evse_id }}"
      chargingProfile: "{{ charging_profile('TxProfile', 8, stackLevel=level, transactionId=tx.id) }}"
  - step: 1-2
    use: EvProfileReceived
    save: offer
  - step: 3-4
    use: EvScheduleNotified
    with: {profile: "{{ offer.order.chargingProfile }}"}
