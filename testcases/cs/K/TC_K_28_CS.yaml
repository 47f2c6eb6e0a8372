id: TC_K_28_CS
name: Set Charging Profile - TxDefaultProfile with transaction ongoing
purpose: A running transaction goes on, under a new default profile.
source: {edition: 2025-12-03, page: 356}
use_cases: [K01]
requirements: [K01.FR.32]
certification: {profile: [smart-charging, iso-15118]}

configure:
  SmartChargingCtrlr.LimitChangeSignificance: "1.0"

before:
  - use: EnergyTransferStarted

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=400 + round(timeouts.tolerance)) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-4
    use: CompositeScheduleReported

post:
  - requirement: K01.FR.32
    absent: TransactionEvent
    since: 1
    where: {eventType: Ended}
    during: "{{ values.transaction_duration }}"
  # SuspendedEVSE is left to a station that cannot charge at so low a limit.
  - requirement: K01.FR.32
    absent: TransactionEvent
    since: 1
    where:
      transactionInfo.chargingState: {one_of: [EVConnected, Idle]}
