state: ISO15118SmartCharging
purpose: The played station charges an EV by the schedule that the CSMS has given for its needs.
source: {edition: 2025-12-03, page: 912}

main:
  - step: 1-2
    use: ChargingNeedsNotified
  - step: 3-4
    use: EvProfileReceived
    save: offer
  - step: 5-6
    use: EvScheduleNotified
    with: {profile: "{{ offer.order.chargingProfile }}"}
  - step: 7-8
    use: EnergyTransferStarted
