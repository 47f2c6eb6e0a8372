id: TC_E_04_CSMS
name: Local start transaction - Authorization first - Success
purpose: A CSMS follows a session in which the token comes before the cable.
source: {edition: 2025-12-03, page: 685}
use_cases: [E03]
requirements: [E03.FR.02]
certification: {profile: core}

main:
  - step: 1
    use: Authorized
  - step: 2
    use: EnergyTransferStarted
