id: TC_K_54_CS
name: Charging with load leveling based on High Level Communication - No SASchedule (rejected)
purpose: A station charges although the CSMS has no schedule for the EV's needs.
source: {edition: 2025-12-03, page: 383}
use_cases: [K15, K17]
requirements: [K15.FR.01, K17.FR.04]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - use: EVConnectedPreSession

main:
  - step: 1-3
    use: Authorized15118
    with: {needs: Rejected}
  - step: 6-7
    use: EnergyTransferStarted
    since: 1-3
  - step: 4-5
    expect: NotifyEVChargingSchedule
    optional: true
    since: 1-3
    check:
      evseId: "{{ connector.evse_id }}"
    reply: {status: Accepted}
