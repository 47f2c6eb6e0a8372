state: Connected
purpose: The harness has a new connection, made with the right credentials.
params:
  station: null
  security_profile: null
  cipher: null
  subprotocols: null
  judges_name: false
  after_refusal: false  # the case has just judged an HTTP refusal, which this connection is to bear out

main:
  - use: ConnectionAttempted
    with:
      station: "{{ station }}"
      security_profile: "{{ security_profile }}"
      cipher: "{{ cipher }}"
      subprotocols: "{{ subprotocols }}"
      judges_name: "{{ judges_name }}"
    save: tried
  # Once more, as any station would: the CSMS may still count the last connection as open.
  - when: tried.attempt.refused == "http"
    steps:
      - wait: 2
      - use: ConnectionAttempted
        with: {security_profile: "{{ security_profile }}", cipher: "{{ cipher }}", subprotocols: "{{ subprotocols }}"}
        save: tried
      - when: after_refusal and tried.attempt.accepted
        give_up: >-
          The refusal proves nothing, as the right credentials got in only at their second try.
          Raise values.played_reconnect_wait.
  - let: {attempt: "{{ tried.attempt }}"}
  - when: password_in_doubt(attempt)
    give_up: >-
      The CSMS answers {{ played().id }} with HTTP 401, and has not let it in yet.
      Check that it knows this station, with the password under [csms].
  - assert: attempt.accepted
    says: >-
      the CSMS accepts the connection{{ ' with ' + cipher if cipher else '' }}{{ ': ' + attempt.reason if attempt.reason else '' }}
    proved_by: turns-stations-away
