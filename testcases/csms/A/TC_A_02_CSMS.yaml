id: TC_A_02_CSMS
name: Basic Authentication - Username does not equal ChargingStationId
purpose: A CSMS turns away a user name that is not the identity in the URL.
source: {edition: 2025-12-03, page: 610}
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
    with: {username: "{{ played().id + 'Invalid' }}"}
    save: tried
  - step: 2
    assert: tried.attempt.refused in ["http", "handshake"]
    says: the CSMS refuses the upgrade for a wrong user name
    proved_by: accepts-wrong-username

post:
  - use: ConnectionAttempted
    save: again
  - when: not again.attempt.accepted
    give_up: "The refusal proves nothing, as the right credentials are now turned away too: {{ again.attempt.reason }}."
