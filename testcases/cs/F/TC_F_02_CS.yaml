id: TC_F_02_CS
name: Remote start transaction - Remote start first - AuthorizeRemoteStart is true
purpose: A station that is set to authorize a remote start does so, and charges once the EV is connected.
source: {edition: 2025-12-03, page: 231}
use_cases: [F02]
requirements: [F02.FR.01, F01.FR.01]
certification:
  profile: core
  when: feature("C-48.1") and (feature("C-36") or feature("C-37") or feature("C-38") or feature("C-39"))
prerequisites:
  applies:
    - that: not implemented("AuthCtrlr.Enabled") or supports("AuthCtrlr.Enabled", true)
      says: authorization can be enabled
    - that: supports("AuthCtrlr.AuthorizeRemoteStart", true)
      says: AuthorizeRemoteStart can be true

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}
  AuthCtrlr.AuthorizeRemoteStart: {value: true, if: writable}

before:
  - use: ParkingBayOccupied

main:
  - step: 1
    use: Authorized
    with: {how: remote}
  - step: 2
    use: EnergyTransferStarted

post:
  - use: StillCharging
