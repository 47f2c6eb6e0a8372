state: ISO15118SmartCharging
purpose: The played station charges an EV by the schedule that the CSMS has given for its needs.
source: {edition: 2025-12-03, page: 912}
params:
  is_final: false  # the CSMS must not answer the EV's schedule with another profile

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
  - when: is_final
    absent: SetChargingProfile
    since: 5-6
