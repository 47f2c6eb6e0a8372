id: TC_085_CSMS
name: Basic Authentication - Valid username/password combination
purpose: The central system turns away a charge point without credentials, and lets it in with them.
source: {edition: "2026-02", page: 169}
profile: security
prerequisites:
  needs:
    - that: has_station("password")
      says: a charge point with a password is configured on security profile 1 or 2

main:
  - step: 1
    use: ConnectionTried
    with: {how: {station: password, without_credentials: true}}
    save: bare
  - step: 2
    assert: bare.attempt.refused in ["http", "handshake"]
    says: the central system refuses the upgrade without an Authorization header
    proved_by: needs-no-credentials
  - step: 3-4
    use: Admitted
  - step: 5-8
    use: Registered
