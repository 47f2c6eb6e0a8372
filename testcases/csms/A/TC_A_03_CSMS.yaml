id: TC_A_03_CSMS
name: Basic Authentication - Invalid password
purpose: A CSMS turns away a wrong password.
source: {edition: 2025-12-03, page: 611}
use_cases: [A00]
requirements: [A00.FR.204]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_station("password")
      says: a station with a password is configured on security profile 1 or 2

before:
  # A refusal proves nothing unless the right credentials get in.
  - use: Connected
    with: {station: password}

main:
  - step: 1
    use: ConnectionAttempted
    with: {without_credentials: true}
    save: bare
  # On a TLS endpoint that also serves security profile 3, the handshake may be what fails.
  - step: 2
    assert: bare.attempt.refused in ["http", "handshake", "tls"]
    says: the CSMS refuses an upgrade without an Authorization header
    proved_by: needs-no-credentials
  - step: 3
    use: ConnectionAttempted
    with: {password: "{{ new_password() }}"}
    save: tried
  - step: 4
    assert: tried.attempt.refused in ["http", "handshake"]
    says: the CSMS refuses the upgrade for a wrong password
    proved_by: accepts-wrong-password

post:
  - use: ConnectionAttempted
    save: again
  - when: not again.attempt.accepted
    give_up: "The refusal proves nothing, as the right credentials are now turned away too: {{ again.attempt.reason }}."
