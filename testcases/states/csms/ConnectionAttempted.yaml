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
  without_credentials: false
  subprotocols: null
  judges_name: false  # a certificate for another host is then the CSMS's fault, and not the bench's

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
      without_credentials: "{{ without_credentials }}"
      subprotocols: "{{ subprotocols }}"
  - expect: Connection
    save: attempt
  - when: judges_name and attempt.certificate != null
    assert: attempt.refused != "unreachable" or names_endpoint(read_certificate(attempt.certificate).common_name)
    says: "the commonName is {{ played().host }}: it is {{ read_certificate(attempt.certificate).common_name }}"
    proved_by: certifies-another-host
  - when: attempt.refused == "unreachable"
    give_up: "The CSMS was not put to the test, as {{ attempt.reason }}."
