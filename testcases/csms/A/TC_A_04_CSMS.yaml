id: TC_A_04_CSMS
name: TLS - server-side certificate - Valid certificate
purpose: A CSMS offers the required cipher suites, each with a sound server certificate.
source: {edition: 2025-12-03, page: 612}
use_cases: [A00]
requirements: [A00.FR.306, A00.FR.307, A00.FR.312, A00.FR.318, A00.FR.321, A00.FR.502, A00.FR.503, A00.FR.507,
  A00.FR.508, A00.FR.510]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_station("tls")
      says: a station is configured on security profile 2 or 3

main:
  - let:
      suites:
        - TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256
        - TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384
        - TLS_RSA_WITH_AES_128_GCM_SHA256
        - TLS_RSA_WITH_AES_256_GCM_SHA384
  # One TLS 1.2 handshake for each suite. The harness offers no older version.
  - step: 3
    for_each: suites
    steps:
      - use: Connected
        with: {station: tls, cipher: "{{ item }}", judges_name: true}
        save: made
      # A certificate that a handshake has verified is X.509 and has a serial number.
      - when: made.attempt.accepted
        steps:
          - let: {server: "{{ read_certificate(made.attempt.certificate) }}"}
          - assert: has_strong_key(server)
            says: "the key is long enough: with {{ item }} it is {{ server.key_type }} of {{ server.key_bits }} bits"
            proved_by: has-weak-server-key
          - assert: names_endpoint(server.common_name)
            says: "the commonName is {{ played().host }}: with {{ item }} it is {{ server.common_name }}"
            proved_by: has-wrong-common-name
  - step: 6
    use: Connected
    with: {station: tls}
  - step: 7-8
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: Accepted
  - step: 9-10
    report_status: {of: all_connectors, is: Available}
