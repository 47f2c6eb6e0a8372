id: TC_A_06_CS
name: TLS - server-side certificate - TLS version too low
purpose: A station hangs up on a server that offers only TLS below 1.2, and boots once the server is mended.
source: {edition: 2025-12-03, page: 9}
use_cases: [A00]
requirements: [A00.FR.314, A00.FR.316, A00.FR.416, A00.FR.417, A00.FR.419]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3

configure:
  OCPPCommCtrlr.NetworkProfileConnectionAttempts: 1
before:
  # After its one attempt, the station would otherwise move on to a CSMS that is not the harness.
  - use: SingleNetworkProfile
  - link: accept
    with: {tls_below_1_2: true}
  # Part 6 names no cause for step 1, and step 10 needs a reboot.
  - use: Booting

main:
  # It is offered twice, as a station may lower its demands once an attempt has failed.
  - step: 1-3
    expect: Connection
    until: message.accepted or index == 1
    within: "{{ values.long_operation_timeout }}"
    check:
      accepted: {is: false, says: it hangs up on a TLS version below 1.2, proved_by: accepts-old-tls}
    save: attempts
  - when: not attempts[-1].accepted
    steps:
      - link: accept
      - step: 4-9
        expect: Connection
        where: {accepted: true}
        within: "{{ values.long_operation_timeout }}"
      - step: 10-11
        expect: BootNotification
        reply: {status: Accepted}
      - any_order:
          - step: 12-13
            expect_status: {of: all_connectors, is: Available, past: Unavailable}  # use case B01, step 4
          - step: 14-15
            expect: SecurityEventNotification
            where:
              type: {one_of: [StartupOfTheDevice, ResetOrReboot]}
          - step: 16-17
            expect: SecurityEventNotification
            where: {type: InvalidTLSVersion}
            optional: true
