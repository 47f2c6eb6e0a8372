id: TC_C_100_CS
name: Local start transaction - Authorization first - Cable plugin timeout
purpose: An authorization lapses when no EV is connected in time, and a later EV gets no energy from it.
source: {edition: 2025-12-03, page: 161}
use_cases: [C01]
requirements: [C01.FR.26]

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
  - manual: plug_in

post:
  - {use: StillRefused, with: {during: "{{ timeouts.message }}"}}
