id: TC_A_07_CS
name: TLS - Client-side certificate - valid certificate
purpose: A station presents a client certificate with a strong key and its own serial number.
source: {edition: 2025-12-03, page: 11}
use_cases: [A00]
requirements: [A00.FR.401, A00.FR.402, A00.FR.415, A00.FR.416, A00.FR.422, A00.FR.502, A00.FR.503, A00.FR.507, A00.FR.508, A00.FR.511]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the station is on security profile 3

before:
  - use: Booting

main:
  # The endpoint completes no handshake below TLS 1.2, nor without an X.509 certificate, which has a serial number.
  - step: 1-6
    expect: Connection
    where: {accepted: true}
    save: connection
  - step: 4
    verify: connection
    check:
      offered_suites:
        holds: has_required_suites(value)
        says: AES_128_GCM_SHA256 and AES_256_GCM_SHA384, both with TLS_ECDHE_ECDSA or both with TLS_RSA
        proved_by: one-cipher-suite
      certificate:
        holds: has_strong_key(read_certificate(value))
        says: a key of 2048 bits (RSA, DSA) or 224 (EC)
        proved_by: weak-key
  - step: 7-8
    expect: BootNotification
    reply: {status: Accepted}
  - step: 9-10
    expect_status: {of: all_connectors, is: Available, past: Unavailable}  # use case B01, step 4
  - let: {serial: "{{ values.serial_number or boot.chargingStation.serialNumber }}"}
  - when: not serial
    give_up: The BootNotification has no serialNumber to compare the certificate with. Set values.serial_number.
  - step: 4
    assert: read_certificate(connection.certificate).common_name == serial
    says: the commonName of its certificate is its serial number
    proved_by: certificate-names-model
