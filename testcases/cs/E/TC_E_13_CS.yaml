id: TC_E_13_CS
name: Start transaction options - Authorized - Remote
purpose: With the start point Authorized, a remote start starts the transaction before any cable is in.
source: {edition: 2025-12-03, page: 177}
use_cases: [E01(S3), F02]
requirements: [E01.FR.03, F01.FR.03, F01.FR.04, F01.FR.06, F01.FR.19, F02.FR.01]
certification:
  profile: core
  when: feature("C-09.2")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "Authorized")
      says: TxStartPoint supports Authorized

configure:
  TxCtrlr.TxStartPoint: {contains: Authorized}
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

main:
  - {step: 1, use: Authorized, with: {how: remote}}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: EnergyTransferStarted}

post:
  - use: StillCharging
