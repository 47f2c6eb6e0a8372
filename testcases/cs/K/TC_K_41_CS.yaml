id: TC_K_41_CS
name: Get Composite Schedule - Combining chargingProfilePurposes
purpose: The composite schedule is the lower of the maximum and the TxProfile, or of the default once that has run out.
source: {edition: 2025-12-03, page: 376}
use_cases: [K08]
requirements: [K08.FR.02, K08.FR.04]
certification: {profile: [smart-charging, iso-15118]}
prerequisites:
  applies:
    - that: (characteristics("SmartChargingCtrlr.Entries[ChargingProfiles]").maxLimit or 3) >= 3
      says: the station can hold three charging profiles
    - that: (var("SmartChargingCtrlr.PeriodsPerSchedule") or 3) > 2
      says: a schedule can have more than two periods

before:
  # The TxProfile needs the transaction, so that comes first.
  - use: EnergyTransferStarted
  - let: {start: "{{ schedule_start() }}"}
  - let: {maximum: "{{ charging_profile('ChargingStationMaxProfile', 10, startSchedule=start, duration=86400) }}"}
  - use: SetChargingProfile
    with: {evse_id: 0, profile: "{{ maximum }}"}
  - let:
      default: >-
        {{ charging_profile('TxDefaultProfile', [[0, 6], [60, 10], [120, 8], [180, 15], [260, 8]], 1,
        startSchedule=start, duration=300) }}
  - use: SetChargingProfile
    with: {profile: "{{ default }}"}
  - let:
      own: >-
        {{ charging_profile('TxProfile', [[0, 8], [50, 11], [140, 16], [200, 6], [240, 12]], 2,
        transactionId=tx.id, startSchedule=start, duration=260) }}
  - use: SetChargingProfile
    with: {profile: "{{ own }}"}

main:
  # From the start of the profiles: 8, 10 at 50 s, 6 at 200 s, 10 at 240 s, 8 at 260 s, and 10 at 300 s.
  - step: 1-2
    use: CompositeScheduleReported
    with: {duration: 400}
