state: IdTokenCached
purpose: The station has a token in its authorization cache, with what the CSMS said of it.
source: {edition: 2025-12-03, page: 577}
params:
  how: "{{ values.authorization }}"
  token: "{{ values.valid_idtoken }}"
  info: {status: Accepted}
  must_ask: false  # the cache is known to be without the token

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
          cached: "{{ var('AuthCtrlr.LocalPreAuthorize') and not must_ask }}"
      - {step: 3, use: EVConnectedPreSession}
      - {step: 4, use: EnergyTransferStarted}
      - {step: 5, use: StopAuthorized, with: {how: "{{ how }}", token: "{{ token }}"}}
      - {step: 6, use: EVDisconnected}
      - {step: 7, use: ParkingBayUnoccupied, with: {how: "{{ how }}"}}
