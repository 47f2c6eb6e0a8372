id: TC_K_37_CS
name: Remote start transaction with charging profile - Success
purpose: The charging profile of a remote start is installed for its transaction.
source: {edition: 2025-12-03, page: 369}
use_cases: [K05, F01]
requirements: [K05.FR.03, E01.FR.02, F01.FR.10, F01.FR.13]
certification: {profile: smart-charging}

before:
  # A cable lock may keep the EV from being connected first.
  - when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession

main:
  - let: {profile: "{{ charging_profile('TxProfile', 6, chargingProfileKind='Relative') }}"}
  - step: 1-6
    use: StartedWithChargingProfile
    with: {profile: "{{ profile }}"}
  - step: 7
    use: EnergyTransferStarted
  - step: 8-11
    use: ChargingProfilesReported
    with:
      criteria: {chargingProfileId: ["{{ profile.id }}"]}
      expected: [{evse_id: "{{ connector.evse_id }}", profile: "{{ profile }}"}]

post:
  - requirement: K05.FR.03
    use: CompositeScheduleReported
