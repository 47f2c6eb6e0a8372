id: TC_K_59_CSMS
name: Renegotiating a Charging Schedule - Initiated by CSMS - Send NotifyEVChargingNeeds
purpose: A CSMS sends its profile again to a station that repeats the EV's needs.
source: {edition: 2025-12-03, page: 797}
use_cases: [K16]
requirements: [K16.FR.12]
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
  - step: 3-4
    use: ChargingNeedsNotified
  - step: 5-6
    use: EvProfileReceived
    save: offer
  # Part 6 names the schedule of step 3, which has none.
  - step: 7-8
    use: EvScheduleNotified
    with: {profile: "{{ offer.order.chargingProfile }}"}
