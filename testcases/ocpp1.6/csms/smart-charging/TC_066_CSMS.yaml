id: TC_066_CSMS
name: Get Composite Schedule
purpose: The central system asks for a connector's composite schedule.
source: {edition: "2026-02", page: 153}
profile: smart-charging

main:
  - let: {duration: "{{ values.charging_schedule_duration }}"}
  - request: GetCompositeSchedule
    with: {connectorId: "{{ connector_id }}", duration: "{{ duration }}", chargingRateUnit: "{{ rate_unit() }}"}
  - step: 1-2
    expect: GetCompositeSchedule
    reply:
      status: Accepted
      connectorId: "{{ message.connectorId }}"
      scheduleStart: "{{ now() }}"
      chargingSchedule:
        duration: "{{ message.duration }}"
        chargingRateUnit: "{{ message.chargingRateUnit or 'A' }}"
        chargingSchedulePeriod: [{startPeriod: 0, limit: "{{ 11000 if message.chargingRateUnit == 'W' else 16 }}"}]
    check:
      connectorId: "{{ connector_id }}"
      duration: "{{ duration }}"
      chargingRateUnit: "{{ rate_unit() }}"
