state: SuitesTried
purpose: The central system has let a charge point in with each of the four required cipher suites.
params:
  station: tls
  judges_certificate: false

main:
  - let:
      suites:
        - TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256
        - TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384
        - TLS_RSA_WITH_AES_128_GCM_SHA256
        - TLS_RSA_WITH_AES_256_GCM_SHA384
  # Each is a handshake of TLS 1.2. A certificate that one has read is X.509, and has a serial number.
  - for_each: suites
    steps:
      - link: connect
        with: {station: "{{ station }}", cipher: "{{ item }}"}
      - expect: Connection
        save: attempt
      - when: judges_certificate and attempt.certificate != null
        steps:
          - let: {server: "{{ read_certificate(attempt.certificate) }}"}
          - assert: has_strong_key(server)
            says: "the key is long enough: with {{ item }} it is {{ server.key_type }} of {{ server.key_bits }} bits"
            proved_by: has-weak-server-key
          - assert: names_endpoint(server.common_name)
            says: "the commonName is {{ played().host }}: with {{ item }} it is {{ server.common_name }}"
            proved_by: has-wrong-common-name
      - when: attempt.refused == "unreachable"
        give_up: "The central system was not put to the test, as {{ attempt.reason }}."
      # A refusal over HTTP comes after the handshake.
      - assert: attempt.accepted or attempt.refused == "http"
        says: "the central system completes a handshake with {{ item }}"
        proved_by: lacks-rsa-suites
