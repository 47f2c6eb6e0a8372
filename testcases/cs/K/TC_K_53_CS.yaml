id: TC_K_53_CS
name: Charging with load leveling based on High Level Communication - Success
purpose: A station passes on an EV's charging needs, and a schedule that keeps to the CSMS's profile.
source: {edition: 2025-12-03, page: 381}
use_cases: [K15]
requirements: [K15.FR.01, K15.FR.06, K15.FR.09, K15.FR.10]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - use: EVConnectedPreSession

main:
  - step: 1-3
    use: Authorized15118
    with: {limit: null}
  - step: 4-5
    use: SetChargingProfile
    with: {profile: "{{ charging_profile('TxProfile', 6, transactionId=tx.id) }}"}
  # One message of the EV causes steps 6 and 8, so they may come in either order.
  - step: 8-9
    use: EnergyTransferStarted
  - step: 6-7
    expect: NotifyEVChargingSchedule
    since: 4-5
    check:
      evseId: {is: "{{ connector.evse_id }}", requirement: K15.FR.10}
      chargingSchedule.chargingSchedulePeriod[*].limit:
        max: "{{ limit_of(6, message.chargingSchedule.chargingRateUnit) }}"
    reply: {status: Accepted}
