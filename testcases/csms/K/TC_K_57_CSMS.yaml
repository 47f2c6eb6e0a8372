id: TC_K_57_CSMS
name: Renegotiating a Charging Schedule - Initiated by EV
purpose: A CSMS gives a new schedule to an EV that renegotiates.
source: {edition: 2025-12-03, page: 795}
use_cases: [K17]
requirements: [K17.FR.02, K17.FR.03, K17.FR.05, K17.FR.07, K17.FR.11]
certification: {profile: iso-15118}

before:
  - use: Authorized
  - use: EVConnectedPreSession
  - use: ISO15118SmartCharging

main:
  - step: 1-2
    use: ChargingNeedsNotified
  - step: 3-4
    use: EvProfileReceived
    save: offer
  - step: 5-6
    use: EvScheduleNotified
    with: {profile: "{{ offer.order.chargingProfile }}"}
