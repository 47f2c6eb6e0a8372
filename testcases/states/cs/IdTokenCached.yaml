state: IdTokenCached
purpose: The station has a token in its authorization cache, with what the CSMS said of it.
source: {edition: 2023-06-30, page: 319, errata: [6.2.120]}
params:
  how: "{{ values.authorization }}"
  token: "{{ values.valid_idtoken }}"
  info: {status: Accepted}

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  # Otherwise a remote start never looks at the cache.
  AuthCtrlr.AuthorizeRemoteStart: {value: true, when: how == "remote"}

main:
  - step: 1
    use: ParkingBayOccupied
    unless_reached: true
  - step: 2
    when: info.status != "Accepted"
    use: AuthorizationRefused
    with: {how: "{{ how }}", token: "{{ token }}", info: "{{ info }}"}
  - when: info.status == "Accepted"
    steps:
      - step: 2
        use: Authorized
        with:
          how: "{{ how }}"
          token: "{{ token }}"
          info: "{{ info }}"
          cached: "{{ var('AuthCtrlr.LocalPreAuthorize') }}"
      - {step: 3, use: EVConnectedPreSession}
      - {step: 4, use: EnergyTransferStarted}
      - {step: 5, use: StopAuthorized, with: {how: "{{ how }}", token: "{{ token }}"}}
      - {step: 6, use: EVDisconnected}
      - {step: 7, use: ParkingBayUnoccupied, with: {how: "{{ how }}"}}
