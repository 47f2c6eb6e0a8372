id: TC_E_03_CSMS
name: Local start transaction - Cable plugin first - Success
purpose: A CSMS follows a session in which the cable comes before the token.
source: {edition: 2025-12-03, page: 684}
use_cases: [E02]
requirements: [E02.FR.02]
certification: {profile: core}

before:
  - use: EVConnectedPreSession

main:
  - step: 1
    use: Authorized
  - step: 2
    use: EnergyTransferStarted
