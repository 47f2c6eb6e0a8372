id: TC_K_44_CSMS
name: Get Composite Schedule - Charging Station
purpose: A CSMS asks for the composite schedule of the grid connection.
source: {edition: 2025-12-03, page: 787}
use_cases: [K08]
requirements: [K08.FR.01]
certification: {profile: [smart-charging, iso-15118]}

main:
  - request: GetCompositeSchedule
    with:
      evseId: 0
      duration: "{{ values.charging_schedule_duration }}"
      chargingRateUnit: "{{ rate_unit() }}"
  - step: 1-2
    expect: GetCompositeSchedule
    check:
      evseId: 0
      duration: "{{ values.charging_schedule_duration }}"
      chargingRateUnit: "{{ rate_unit() }}"
    reply:
      status: Accepted
      schedule:
        evseId: 0
        scheduleStart: "{{ now() }}"
        duration: "{{ values.charging_schedule_duration }}"  # Part 6 has 300, and K08.FR.02 what was asked for
        chargingRateUnit: "{{ rate_unit() }}"
        chargingSchedulePeriod: [{startPeriod: 0, limit: "{{ limit_of(10) }}"}]
