id: TC_K_23_CS
name: Set Charging Profile - StartSchedule
purpose: A schedule limits only from its startSchedule on.
source: {edition: 2025-12-03, page: 353}
use_cases: [K01]
requirements: [K01.FR.30]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, startSchedule=now() + 60) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-4
    use: CompositeScheduleReported
