id: TC_072_CS
name: Stacking Charging Profiles
purpose: In the composite schedule, the highest stack level that has a period leads.
source: {edition: "2026-02", page: 81}
profile: smart-charging
prerequisites:
  applies:
    - that: (var("MaxChargingProfilesInstalled") or 2) >= 2
      says: the charge point can hold 2 profiles
    - that: (var("ChargingScheduleMaxPeriods") or 3) >= 3
      says: a schedule can have 3 periods
    - that: var("ChargeProfileMaxStackLevel") != 0
      says: the charge point has stack level 1

before:
  - use: SetChargingProfile
    with:
      profile: >-
        {{ charging_profile('TxDefaultProfile', [[0, 6], [100, 8], [200, 10]],
        400, valid_for=401, stackLevel=0) }}
  - use: SetChargingProfile
    with:
      profile: "{{ charging_profile('TxDefaultProfile', [[0, 7], [100, 9]], 150, 1, valid_for=401, stackLevel=1) }}"

main:
  # 7, then 9 at 100 s, 8 when the upper profile ends, and 10 at 200 s.
  - step: 1-2
    use: CompositeScheduleReported
    with: {duration: 350}
