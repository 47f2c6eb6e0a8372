id: TC_E_10_CS
name: Start transaction options - Authorized - Local
purpose: With the start point Authorized, a presented token starts the transaction before any cable is in.
source: {edition: 2025-12-03, page: 176}
use_cases: [E01(S3), C01, C02, C04, C06]
requirements: [E01.FR.03, E01.FR.07, E01.FR.10, E01.FR.15, E01.FR.16, C01.FR.02, C02.FR.01, C06.FR.02]
certification:
  profile: core
  when: >-
    feature("C-09.2") and (feature("C-30") or feature("C-31") or feature("C-32") or feature("C-33") or feature("C-34")
    or feature("C-35") or feature("ISO"))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "Authorized")
      says: TxStartPoint supports Authorized

configure:
  TxCtrlr.TxStartPoint: {contains: Authorized}
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

main:
  - {step: 1, use: Authorized, with: {how: local}}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: EnergyTransferStarted}

post:
  - use: StillCharging
