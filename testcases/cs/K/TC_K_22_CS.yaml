id: TC_K_22_CS
name: Set Charging Profile - ValidTo
purpose: A charging profile limits only until its validTo.
source: {edition: 2025-12-03, page: 351}
use_cases: [K01]
requirements: [K01.FR.37]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let: {profile: "{{ charging_profile('TxDefaultProfile', 6, validFrom=schedule_start(), validTo=now() + 300) }}"}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  # Part 6 asks for EVSE 1, and expects the configured one in the answer.
  - step: 3-4
    use: CompositeScheduleReported
    with: {duration: 400}
