state: ConnectionTried
purpose: The played charge point has tried once to connect, and the central system has decided. `attempt` tells how.
params:
  how: {}  # `station`, `security_profile`, `password`, `subprotocols` or `without_credentials`, as for `link: connect`

main:
  - link: connect
    with:
      station: "{{ how.station }}"
      security_profile: "{{ how.security_profile }}"
      password: "{{ how.password }}"
      subprotocols: "{{ how.subprotocols }}"
      without_credentials: "{{ how.without_credentials }}"
  - expect: Connection
    save: attempt
  - when: attempt.refused == "unreachable"
    give_up: "The central system was not put to the test, as {{ attempt.reason }}."
