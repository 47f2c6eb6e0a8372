id: TC_F_03_CS
name: Remote start transaction - Remote start first - AuthorizeRemoteStart is false
purpose: A station that is set to trust a remote start charges once the EV is connected, without asking.
source: {edition: 2025-12-03, page: 232}
use_cases: [F02]
requirements: [F02.FR.01, F01.FR.02]
certification:
  profile: core
  when: feature("C-48.2") and (feature("C-36") or feature("C-37") or feature("C-38") or feature("C-39"))
prerequisites:
  applies:
    - that: supports("AuthCtrlr.AuthorizeRemoteStart", false)
      says: AuthorizeRemoteStart can be false

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}
  AuthCtrlr.AuthorizeRemoteStart: {value: false, if: writable}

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
  # With this setting the scenario of Authorized has no AuthorizeRequest, and F01.FR.02 forbids the check.
  - absent: Authorize
    requirement: F01.FR.02
    since: 1
