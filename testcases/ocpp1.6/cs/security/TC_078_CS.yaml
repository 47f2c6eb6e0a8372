id: TC_078_CS
name: Invalid CentralSystemCertificate Security Event
purpose: A charge point hangs up on each kind of invalid server certificate, and reports it once it is back.
source: {edition: "2026-02", page: 90}
profile: security
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the charge point is on security profile 2 or 3
configure:
  AllowCentralSystemTLSWildcards: {value: false, if: implemented}

main:
  - step: 1
    link: drop
  - step: 2-3
    use: BackAfterChange
  - for_each: '["expired", "future", "unknown", "wrong-name", "wildcard"]'
    steps:
      - link: accept
        with: {certificate: "{{ item }}"}
      - step: 4
        link: drop
      # The harness sees each failed handshake, so it counts two of them where the case waits twice as long.
      - step: 5-7
        expect: Connection
        until: message.accepted or index == 1
        within: "{{ values.long_operation_timeout }}"
        check:
          accepted: {is: false, says: "it hangs up on the {{ item }} certificate", proved_by: accepts-any-certificate}
        save: attempts
      - link: accept
      - when: not attempts[-1].accepted
        steps:
          - step: 8-9
            expect: Connection
            where: {accepted: true}
            within: "{{ values.long_operation_timeout }}"
          - step: 10-11
            expect: SecurityEventNotification
            where: {type: InvalidCentralSystemCertificate}
          # The event of the second attempt must not count for the next certificate.
          - wait: "{{ values.reaction_time }}"
