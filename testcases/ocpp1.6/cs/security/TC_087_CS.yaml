id: TC_087_CS
name: TLS - Client-side certificate - valid certificate
purpose: A charge point presents a client certificate with a strong key and its own serial number.
source: {edition: "2024-04", page: 89}
profile: security
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the charge point is on security profile 3

before:
  - use: Resetting

main:
  - step: 1-6
    use: SecureConnectionMade
    save: made
  # A certificate that the handshake has verified is X.509, and has a serial number.
  - let: {client: "{{ read_certificate(made.connection.certificate) }}"}
  - step: 4
    assert: has_strong_key(client)
    says: its key has 2048 bits (RSA, DSA) or 224 (EC)
    proved_by: weak-key
  - step: 7-8
    expect: BootNotification
    save: booted
  - step: 9-10
    use: StatusesAfterBoot
  - let: {serial: "{{ values.serial_number or booted.chargePointSerialNumber or booted.chargeBoxSerialNumber }}"}
  - when: not serial
    give_up: The BootNotification has no serial number to compare the certificate with. Set values.serial_number.
  - step: 4
    assert: client.common_name == serial
    says: the commonName of its certificate is its serial number
    proved_by: certificate-names-model
