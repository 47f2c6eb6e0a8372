state: RenegotiateChargingLimits
purpose: The EV has stated new charging needs, and has got a new schedule.
source: {edition: 2025-12-03, page: 603}

main:
  - manual: ev_renegotiate
  - step: 1-2
    expect: NotifyEVChargingNeeds
    check:
      evseId: "{{ connector.evse_id }}"
      # The rule `charging-needs` holds DC to its parameters.
      chargingNeeds.acChargingParameters: {present: true, when: message.chargingNeeds.requestedEnergyTransfer != "DC"}
    reply: {status: Accepted}
  # Part 6 multiplies by 1000 for watts here, against its own rule for block K.
  - let: {profile: "{{ charging_profile('TxProfile', 10, duration=300, transactionId=tx.id) }}"}
  - let: {ends: "{{ profile.chargingSchedule[0].startSchedule + 300 - timeouts.tolerance }}"}
  - step: 3-4
    use: SetChargingProfile
    with: {profile: "{{ profile }}"}
  - step: 5-6
    expect: NotifyEVChargingSchedule
    optional: true
    within: "{{ values.ev_start_time }}"
    check:
      evseId: "{{ connector.evse_id }}"
      chargingSchedule.chargingSchedulePeriod:
        where: {startPeriod: {max: "{{ max(ends - time(message.timeBase), 0) }}"}}
        each: {limit: {max: "{{ limit_of(10, message.chargingSchedule.chargingRateUnit) }}"}}
        requirement: K17.FR.09
    reply: {status: Accepted}
