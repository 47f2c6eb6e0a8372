id: TC_E_05_CS
name: Local start transaction - Authorization first - Cable plugin timeout
purpose: A local authorization lapses when no cable comes, and the EVSE is then ready for a new session.
source: {edition: 2025-12-03, page: 189}
use_cases: [E03, C01, C02, C04, C06]
requirements: [E03.FR.01, E03.FR.05, E03.FR.06, E03.FR.12, C01.FR.02, C02.FR.01, C06.FR.02]
certification:
  profile: core
  when: (feature("C-30") or feature("C-31") or feature("C-32") or feature("C-33") or feature("C-35"))

configure:
  TxCtrlr.EVConnectionTimeOut: "{{ values.ev_connection_timeout }}"
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}
  AuthCacheCtrlr.Enabled: {value: false, if: implemented}
  AuthCtrlr.LocalPreAuthorize: false

before:
  - use: Authorized
    with: {how: local, lapses: true}

main:
  - {step: 1-2, use: EVConnectTimedOut}
  - {step: 3, use: Authorized, with: {how: local}}
  - {step: 4, use: EnergyTransferStarted}

post:
  - use: StillCharging
