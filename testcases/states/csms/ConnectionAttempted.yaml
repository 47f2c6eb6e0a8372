state: ConnectionAttempted
purpose: The harness has hung up and tried to connect once, and the CSMS has decided. `attempt` tells how.
params:
  station: null  # a role of `has_station`. Default: the station being played
  username: null
  password: null
  security_profile: null
  old_tls: false
  cipher: null
  certificate_flaw: null

main:
  - when: link.connected
    link: drop
  - link: connect
    with:
      station: "{{ station }}"
      username: "{{ username }}"
      password: "{{ password }}"
      security_profile: "{{ security_profile }}"
      old_tls: "{{ old_tls }}"
      cipher: "{{ cipher }}"
      certificate_flaw: "{{ certificate_flaw }}"
  - expect: Connection
    save: attempt
  - when: attempt.refused == "unreachable"
    give_up: "The CSMS was not put to the test, as {{ attempt.reason }}."
