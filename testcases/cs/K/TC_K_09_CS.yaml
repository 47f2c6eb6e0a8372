id: TC_K_09_CS
name: Clear Charging Profile - Clearing a TxDefaultProfile - With ongoing transaction
purpose: When its default profile is cleared, a transaction goes on at the station's own limit.
source: {edition: 2025-12-03, page: 337}
use_cases: [K10]
requirements: [K10.FR.07]
certification: {profile: [smart-charging, iso-15118]}

configure:
  SmartChargingCtrlr.LimitChangeSignificance: "1.0"

before:
  # Part 6 gives it 400 s, which a person may need to start charging. The expected schedule would follow that, and the
  # case would then show nothing.
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, duration=values.charging_schedule_duration) }}"}
  - use: SetChargingProfile
    with: {profile: "{{ profile }}"}
  - use: EnergyTransferStarted

main:
  - step: 1-2
    use: CompositeScheduleReported
  - step: 3-4
    send: ClearChargingProfile
    with:
      chargingProfileCriteria: {chargingProfilePurpose: TxDefaultProfile}
    check:
      status: Accepted
  - step: 5-6
    use: CompositeScheduleReported

post:
  - requirement: K10.FR.07
    use: ChargingUndisturbed
    since: 3
