id: TC_K_58_CS
name: Renegotiating a Charging Schedule - Initiated by CSMS
purpose: A station renegotiates with the EV when the CSMS lowers the limit.
source: {edition: 2025-12-03, page: 387}
use_cases: [K17]
requirements: [K17.FR.01, K17.FR.06, K17.FR.09, K17.FR.10]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - use: EVConnectedPreSession
  - use: Authorized15118
  - use: EnergyTransferStarted

main:
  - step: 1-2
    use: SetChargingProfile
    with: {profile: "{{ charging_profile('TxProfile', 8, transactionId=tx.id) }}"}
  - step: 3-4
    expect: NotifyEVChargingSchedule
    within: "{{ values.ev_start_time }}"
    check:
      evseId: "{{ connector.evse_id }}"
      chargingSchedule.chargingRateUnit: "{{ rate_unit() }}"
      chargingSchedule.chargingSchedulePeriod[0].startPeriod: 0
      chargingSchedule.chargingSchedulePeriod[*].limit:
        max: "{{ limit_of(8, message.chargingSchedule.chargingRateUnit) }}"
    reply: {status: Accepted}
