id: TC_A_06_CSMS
name: TLS - server-side certificate - TLS version too low
purpose: A CSMS ends a connection that offers only TLS older than 1.2, and takes the next one.
source: {edition: 2025-12-03, page: 614}
use_cases: [A00]
requirements: [A00.FR.314, A00.FR.315, A00.FR.409, A00.FR.416, A00.FR.417, A00.FR.418]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_station("tls")
      says: a station is configured on security profile 2 or 3

main:
  - step: 1
    use: ConnectionAttempted
    with: {station: tls, old_tls: true}
    save: tried
  - step: 2
    assert: tried.attempt.refused in ["tls", "handshake", "http"]
    says: the CSMS ends a connection with TLS 1.1 or older
    proved_by: allows-old-tls
  - step: 8
    use: Connected
    with: {after_refusal: "{{ tried.attempt.refused == 'http' }}"}
  - step: 9-10
    send: BootNotification
    with: {reason: PowerUp}
    check:
      status: Accepted
  - step: 11-12
    report_status: {of: all_connectors, is: Available}
