id: TC_E_04_CS
name: Local start transaction - Authorization first - Success
purpose: A driver who presents a token first and plugs in second gets energy.
source: {edition: 2025-12-03, page: 188}
use_cases: [E03, C01, C02, C04, C06]
requirements: [E03.FR.01, E03.FR.06, E03.FR.12, E01.FR.16, C01.FR.02, C02.FR.01, C06.FR.02]
certification:
  profile: core
  when: feature("C-30") or feature("C-31") or feature("C-32") or feature("C-33") or feature("C-35")

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: ParkingBayOccupied

main:
  - {step: 1, use: Authorized, with: {how: local}}
  - {step: 2, use: EnergyTransferStarted}

post:
  - use: StillCharging
