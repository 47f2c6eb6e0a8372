id: TC_E_06_CS
name: Local Stop Transaction - Accepted
purpose: The token that started a session stops it, and the station reports each stage until the EV has left.
source: {edition: 2025-12-03, page: 192}
use_cases: [E07, C01, C02, C04]
requirements: [E07.FR.04, E06.FR.15, C01.FR.03]
certification:
  profile: core
  when: feature("C-70") or feature("C-71") or feature("C-72") or feature("C-75")

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - {use: Authorized, with: {how: local}}  # the same token is to be presented again
  - use: EnergyTransferStarted

main:
  - {step: 1, use: StopAuthorized, with: {how: local}}
  - {step: 2, use: EVConnectedPostSession}
  - {step: 3, use: EVDisconnected}
  - {step: 4, use: ParkingBayUnoccupied, with: {how: local}}

post:
  - use: StillStopped
