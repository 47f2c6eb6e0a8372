state: IdTokenCached15118
purpose: The station has the EV's eMAID in its authorization cache.
source: {edition: 2025-12-03, page: 578}

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}

main:
  - {step: 1, use: ParkingBayOccupied, unless_reached: true}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: Authorized15118}
  - {step: 4, use: EnergyTransferStarted}
  - {step: 5, use: StopAuthorized, with: {how: remote}}
  - {step: 6, use: EVDisconnected}
  - {step: 7, use: ParkingBayUnoccupied, with: {how: remote}}
