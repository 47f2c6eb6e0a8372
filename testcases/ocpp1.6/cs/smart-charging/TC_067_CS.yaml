id: TC_067_CS
name: Clear Charging Profile
purpose: Profiles that are cleared by id, by criteria and all at once leave the composite schedule.
source: {edition: "2026-02", page: 78}
profile: smart-charging
prerequisites:
  applies:
    - that: (var("MaxChargingProfilesInstalled") or 3) >= 3
      says: the charge point can hold 3 profiles
    - that: (var("ChargingScheduleMaxPeriods") or 3) >= 3
      says: a schedule can have 3 periods
    - that: var("ChargeProfileMaxStackLevel") != 0
      says: the charge point has stack level 1

before:
  - use: SetChargingProfile
    with:
      profile: "{{ charging_profile('TxDefaultProfile', [[0, 6], [60, 8], [200, 10]], 400, stackLevel=1) }}"
  - use: SetChargingProfile
    with:
      profile: "{{ charging_profile('TxDefaultProfile', [[0, 7], [100, 9]], 400, 1, valid_for=401, stackLevel=0) }}"
  - use: SetChargingProfile
    with:
      target: 0
      profile: >-
        {{ charging_profile('ChargePointMaxProfile', [[0, 11], [200, 12]],
        86400, 2, valid_for=401, stackLevel=0) }}

main:
  - step: 1-2
    send: ClearChargingProfile
    with: {id: "{{ values.charging_profile_id }}"}
    check:
      status: Accepted
  # 7, then 9 at 100 s.
  - step: 3-4
    use: CompositeScheduleReported
    with: {duration: 350}
  - step: 5-6
    send: ClearChargingProfile
    with: {chargingProfilePurpose: TxDefaultProfile, stackLevel: 0}
    check:
      status: Accepted
  # 11, then 12 at 200 s.
  - step: 7-8
    use: CompositeScheduleReported
    with: {duration: 350}
  - step: 9-10
    send: ClearChargingProfile
    check:
      status: Accepted
  - step: 11-12
    use: CompositeScheduleReported
    with: {duration: 350}
    save: last
  - step: 12
    when: last.answer.chargingSchedule
    assert: len(unique(last.answer.chargingSchedule.chargingSchedulePeriod.limit)) == 1
    says: only the charge point's own limit is left
    proved_by: clear-all-clears-nothing
