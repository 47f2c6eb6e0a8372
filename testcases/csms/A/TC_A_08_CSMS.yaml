id: TC_A_08_CSMS
name: TLS - Client-side certificate - Invalid certificate
purpose: A CSMS turns away an invalid client certificate, and then accepts the valid one.
source: {edition: 2025-12-03, page: 618}
use_cases: [A00]
requirements: [A00.FR.405, A00.FR.407, A00.FR.409, A00.FR.410]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a station is configured on security profile 3

main:
  - for_each: values.invalid_client_certificates
    steps:
      - step: 3
        use: ConnectionAttempted
        with: {station: client_certificate, certificate_flaw: "{{ item }}"}
        save: tried
      - step: 4
        assert: tried.attempt.refused in ["tls", "handshake", "http"]
        says: "the CSMS ends a connection whose client certificate is: {{ item }}"
        proved_by: accepts-any-client
  - step: 10
    use: Connected
    with: {after_refusal: true}
  - step: 11-12
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: Accepted
  - step: 13-14
    report_status: {of: all_connectors, is: Available}
