id: TC_A_05_CS
name: TLS - server-side certificate - Invalid certificate
purpose: A station hangs up on each kind of invalid server certificate, and reports it once it is back.
source: {edition: 2025-12-03, page: 7}
use_cases: [A00]
requirements: [A00.FR.309, A00.FR.310, A00.FR.311, A00.FR.412, A00.FR.413, A00.FR.414]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3

configure:
  OCPPCommCtrlr.NetworkProfileConnectionAttempts: 3
  SecurityCtrlr.AllowCSMSTLSWildcards: {value: false, if: implemented}
before:
  - use: SingleNetworkProfile

main:
  - step: 1
    link: drop
  - step: 2-3
    expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
  - for_each: '["expired", "future", "unknown", "wrong-name", "wildcard"]'
    steps:
      - link: accept
        with: {certificate: "{{ item }}"}
      - step: 4
        link: drop
      # It is offered twice, as a station may stop verifying once an attempt has failed. The third attempt gets in.
      - step: 5-7
        expect: Connection
        until: message.accepted or index == 1
        within: "{{ values.long_operation_timeout }}"
        check:
          accepted: {is: false, says: "it hangs up on the {{ item }} certificate", proved_by: accepts-any-certificate}
        save: attempts
      # The harness sees the failed handshake, so it need not guess how long to keep the invalid certificate.
      - link: accept
      - when: not attempts[-1].accepted
        steps:
          - step: 8-9
            expect: Connection
            where: {accepted: true}
            within: "{{ values.long_operation_timeout }}"
          - step: 10-11
            expect: SecurityEventNotification
            where: {type: InvalidCsmsCertificate}
