id: TC_K_40_CS
name: Get Composite Schedule - Stacking ChargingProfiles
purpose: In the composite schedule, the highest stack level that has a period leads.
source: {edition: 2025-12-03, page: 374}
use_cases: [K08]
requirements: [K08.FR.02, K08.FR.06]
certification: {profile: [smart-charging, iso-15118]}
prerequisites:
  applies:
    - that: (characteristics("SmartChargingCtrlr.Entries[ChargingProfiles]").maxLimit or 2) >= 2
      says: the station can hold two charging profiles
    - that: stack_level(1) > stack_level()
      says: the station has a stack level above `values.stack_level`
    - that: (var("SmartChargingCtrlr.PeriodsPerSchedule") or 3) > 2
      says: a schedule can have more than two periods

before:
  - let: {start: "{{ schedule_start() }}"}
  - let:
      lower: >-
        {{ charging_profile('TxDefaultProfile', [[0, 6], [100, 8], [200, 10]], startSchedule=start, duration=400)
        }}
  - use: SetChargingProfile
    with: {profile: "{{ lower }}"}
  - let:
      upper: >-
        {{ charging_profile('TxDefaultProfile', [[0, 7], [100, 9]], 1, stackLevel=stack_level(1),
        startSchedule=start, duration=150) }}
  - use: SetChargingProfile
    with: {profile: "{{ upper }}"}

main:
  # From the start of the profiles: 7, 9 at 100 s, 8 at 150 s, and 10 at 200 s.
  - step: 1-2
    use: CompositeScheduleReported
    with: {duration: 350}
