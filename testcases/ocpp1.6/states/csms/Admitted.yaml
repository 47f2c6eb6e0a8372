state: Admitted
purpose: The central system has let the played charge point in.
params:
  how: {}  # as for ConnectionTried

main:
  - use: ConnectionTried
    with: {how: "{{ how }}"}
    save: tried
  # It may still count the last connection as open.
  - when: tried.attempt.refused == "http"
    steps:
      - wait: 2
      - use: ConnectionTried
        with: {how: "{{ how }}"}
        save: tried
  - when: password_in_doubt(tried.attempt)
    give_up: >-
      The central system answers {{ played().id }} with HTTP 401, and has not let it in yet.
      Check that it knows this charge point, with the password under [csms].
  - assert: tried.attempt.accepted
    says: "the central system accepts the connection{{ ': ' + tried.attempt.reason if tried.attempt.reason else '' }}"
    proved_by: turns-stations-away
