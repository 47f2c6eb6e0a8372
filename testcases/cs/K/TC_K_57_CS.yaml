id: TC_K_57_CS
name: Renegotiating a Charging Schedule - Initiated by EV
purpose: A station passes on the new needs of an EV that renegotiates.
source: {edition: 2025-12-03, page: 386}
use_cases: [K17]
requirements: [K17.FR.01, K17.FR.06, K17.FR.09, K17.FR.10]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - use: EVConnectedPreSession
  - use: Authorized15118
  - use: EnergyTransferStarted

main:
  - step: 1
    use: RenegotiateChargingLimits
