id: TC_K_21_CS
name: Set Charging Profile - ValidFrom
purpose: A charging profile limits only from its validFrom on.
source: {edition: 2025-12-03, page: 349}
use_cases: [K01]
requirements: [K01.FR.36]
certification: {profile: [smart-charging, iso-15118]}

main:
  - let:
      profile: >-
        {{ charging_profile('TxDefaultProfile', 6, chargingProfileKind='Relative', validFrom=now() + 300) }}
  - step: 1-2
    send: SetChargingProfile
    with: {evseId: "{{ connector.evse_id }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - step: 3-4
    use: CompositeScheduleReported
    with: {duration: 400}
