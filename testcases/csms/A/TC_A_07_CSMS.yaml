id: TC_A_07_CSMS
name: TLS - Client-side certificate - valid certificate
purpose: A CSMS lets a station in by its client certificate, with each required cipher suite.
source: {edition: 2025-12-03, page: 616}
use_cases: [A00]
requirements: [A00.FR.409, A00.FR.410, A00.FR.415, A00.FR.416, A00.FR.421]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a station is configured on security profile 3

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
        with: {station: client_certificate, cipher: "{{ item }}"}
  - step: 6
    use: Connected
    with: {station: client_certificate}
  - step: 7-8
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: Accepted
  - step: 9-10
    report_status: {of: all_connectors, is: Available}
