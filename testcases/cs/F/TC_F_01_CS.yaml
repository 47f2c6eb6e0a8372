id: TC_F_01_CS
name: Remote start transaction - Cable plugin first
purpose: With the EV already connected, a remote start leads to charging.
source: {edition: 2025-12-03, page: 230}
use_cases: [F01]
requirements: [F01.FR.03, F01.FR.04, F01.FR.05, F01.FR.13, F01.FR.17, F01.FR.19, F02.FR.01]
certification:
  profile: core
  when: not feature("AQ-2") and (feature("C-36") or feature("C-37") or feature("C-38") or feature("C-39"))
prerequisites:
  applies:
    - that: not feature("AQ-2")
      says: the EV can be connected before authorization

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: EVConnectedPreSession

main:
  - step: 1
    use: Authorized
    with: {how: remote}
  - step: 2
    use: EnergyTransferStarted

post:
  - use: StillCharging
