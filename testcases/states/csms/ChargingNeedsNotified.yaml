state: ChargingNeedsNotified
purpose: The CSMS has the EV's charging needs, and has promised a schedule.
params:
  statuses: [Accepted, Processing]

main:
  - send: NotifyEVChargingNeeds
    with:
      evseId: "{{ connector.evse_id }}"
      maxScheduleTuples: "{{ values.max_schedule_tuples }}"
      chargingNeeds:
        requestedEnergyTransfer: AC_three_phase
        acChargingParameters: {energyAmount: 30000, evMinCurrent: 6, evMaxCurrent: 32, evMaxVoltage: 400}
    check:
      status: {one_of: "{{ statuses }}"}
