id: TC_E_03_CS
name: Local start transaction - Cable plugin first - Success
purpose: A driver who plugs in first and presents a token second gets energy.
source: {edition: 2025-12-03, page: 187}
use_cases: [E02, C01, C02, C04, C06]
requirements: [E02.FR.01, E02.FR.05, E02.FR.06, E02.FR.07, E02.FR.13, E02.FR.15, E02.FR.16, E02.FR.17, E01.FR.16, C01.FR.02, C02.FR.01, C06.FR.02]
certification:
  profile: core
  when: >-
    not feature("AQ-2") and (feature("C-30") or feature("C-31") or feature("C-32") or feature("C-33") or
    feature("C-34") or feature("C-35") or feature("ISO"))

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: EVConnectedPreSession

main:
  - {step: 1, use: Authorized, with: {how: local}}
  - {step: 2, use: EnergyTransferStarted}

post:
  - use: StillCharging
