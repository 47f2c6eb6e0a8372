id: TC_F_08_CS
name: Remote stop transaction - Success
purpose: A station stops charging when the CSMS asks.
source: {edition: 2025-12-03, page: 237}
use_cases: [F03]
requirements: [F03.FR.02, F03.FR.03, F03.FR.07, F03.FR.09]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - step: 1
    use: StopAuthorized
    with: {how: remote}

post:
  - use: StillStopped
