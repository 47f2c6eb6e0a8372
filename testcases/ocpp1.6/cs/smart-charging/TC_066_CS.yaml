id: TC_066_CS
name: Get Composite Schedule
purpose: The composite schedule combines profiles of the three purposes.
source: {edition: "2026-02", page: 76}
profile: smart-charging
prerequisites:
  applies:
    - that: (var("MaxChargingProfilesInstalled") or 3) >= 3
      says: the charge point can hold 3 profiles
    - that: (var("ChargingScheduleMaxPeriods") or 5) >= 5
      says: a schedule can have 5 periods

before:
  - use: Charging
  - use: SetChargingProfile
    with:
      target: 0
      profile: "{{ charging_profile('ChargePointMaxProfile', [[0, 10]], 86400, stackLevel=0) }}"
  - use: SetChargingProfile
    with:
      profile: >-
        {{ charging_profile('TxDefaultProfile', [[0, 6], [60, 10], [120, 8], [180, 15], [260, 8]],
        300, 1, valid_for=401, stackLevel=0) }}
  - use: SetChargingProfile
    with:
      profile: >-
        {{ charging_profile('TxProfile', [[0, 8], [50, 11], [140, 16], [200, 6], [240, 12]],
        260, 2, valid_for=401, stackLevel=0, transactionId=tx.id) }}

main:
  # 8, then 10 at 50 s, 6 at 200 s, 10 at 240 s, 8 when the TxProfile ends, and 10 when the default does.
  - step: 1-2
    use: CompositeScheduleReported
    with: {duration: 400}

post:
  - use: StaysCharging
