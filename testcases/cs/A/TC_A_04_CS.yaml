id: TC_A_04_CS
name: TLS - server-side certificate - Valid certificate
purpose: A station takes a valid server certificate, offers the required cipher suites, and boots over TLS.
source: {edition: 2025-12-03, page: 5}
use_cases: [A00]
requirements: [A00.FR.309, A00.FR.312, A00.FR.313, A00.FR.319, A00.FR.321, A00.FR.412, A00.FR.422]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3

before:
  - use: Booting

main:
  # The endpoint completes no handshake below TLS 1.2. The general rules judge the attempts that it turns away.
  - step: 1-6
    expect: Connection
    where: {accepted: true}
    check:
      offered_suites:
        holds: has_required_suites(value)
        says: AES_128_GCM_SHA256 and AES_256_GCM_SHA384, both with TLS_ECDHE_ECDSA or both with TLS_RSA
        proved_by: one-cipher-suite
  - step: 7-8
    expect: BootNotification
    reply: {status: Accepted}
  - step: 9-10
    expect_status: {of: all_connectors, is: Available, past: Unavailable}  # use case B01, step 4
