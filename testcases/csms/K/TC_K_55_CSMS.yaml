id: TC_K_55_CSMS
name: Charging with load leveling based on High Level Communication - EV charging profile exceeds limits
purpose: A CSMS rejects an EV's schedule that exceeds its profile, and renegotiates.
source: {edition: 2025-12-03, page: 793}
use_cases: [K15, K16, K17]
requirements: [K15.FR.12, K15.FR.13, K16.FR.07, K16.FR.08, K17.FR.12, K17.FR.13]
certification: {profile: iso-15118}

before:
  - use: Authorized
  - use: EVConnectedPreSession

main:
  - step: 1-2
    use: ChargingNeedsNotified
    with: {statuses: [Accepted]}  # as Part 6 has it here, although K15.FR.05 allows Processing
  - step: 3-4
    use: EvProfileReceived
    save: offer
  - step: 5-6
    use: EvScheduleNotified
    with: {profile: "{{ offer.order.chargingProfile }}", exceeds: true}
  - step: 7-8
    use: EnergyTransferStarted
  - step: 9-10
    use: EvProfileReceived
    since: 5-6
    save: second
  - step: 11-12
    use: EvScheduleNotified
    with: {profile: "{{ second.order.chargingProfile }}"}
