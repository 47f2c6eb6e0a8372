id: TC_K_38_CS
name: Remote start transaction with charging profile - Ignore chargingProfile
purpose: A station without smart charging ignores the profile in a remote start, and charges.
source: {edition: 2025-12-03, page: 371}
use_cases: [F01]
requirements: [F01.FR.12, F01.FR.13]
certification:
  profile: core
  when: not feature("SC")
prerequisites:
  applies:
    - that: not feature("SC")
      says: the station has no smart charging

before:
  # A cable lock may keep the EV from being connected first.
  - when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession

main:
  - step: 1-6
    use: StartedWithChargingProfile
  - step: 7
    use: EnergyTransferStarted
