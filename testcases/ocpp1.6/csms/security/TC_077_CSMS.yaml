id: TC_077_CSMS
name: Invalid ChargePointCertificate Security Event
purpose: The central system copes with a charge point that rejects its new certificate.
source: {edition: "2026-02", page: 162}
profile: security
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a charge point is configured on security profile 3

before:
  - use: Admitted
    with: {how: {station: client_certificate}}
  - use: Registered

main:
  - step: 1-4
    use: CertificateRequested
    save: asked
  - step: 5-6
    expect: CertificateSigned
    within: "{{ values.long_operation_timeout }}"
    reply: {status: Rejected}
    check:
      certificateChain: {holds: "answers_csr(value, asked.csr)", says: a PEM certificate for the key of the request}
  - step: 7-8
    send: SecurityEventNotification
    with: {type: InvalidChargePointCertificate}
