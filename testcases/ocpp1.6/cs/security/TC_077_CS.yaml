id: TC_077_CS
name: Invalid ChargePointCertificate Security Event
purpose: A charge point refuses a certificate that none of its roots has signed, and reports it.
source: {edition: "2026-02", page: 89}
profile: security
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the charge point is on security profile 3
    - that: allows_irreversible() or not keeps_own_certificate()
      says: the run has --allow-irreversible, as the certificate from trusted_roots may be replaced for good

main:
  - step: 1-4
    use: CertificateRequested
    save: asked
  - let: {invalid: "{{ sign_csr(asked.request.csr, flaw='unknown') }}", is_kept: false}
  - step: 5-6
    send: CertificateSigned
    with: {certificateChain: "{{ invalid }}"}
    check:
      status: Rejected
    save: signed
  - step: 7-8
    expect: SecurityEventNotification
    where: {type: InvalidChargePointCertificate}
  - when: signed.status == "Rejected"
    requirement: A02.FR.07
    steps:
      - link: drop
      - use: BackAfterChange
        save: after
      - let: {is_kept: "{{ same_certificate(after.back.certificate, invalid) }}"}
      - assert: not is_kept
        says: the charge point has discarded the certificate that it rejected
        proved_by: uses-rejected-certificate
  # One that has failed is not left with the invalid certificate.
  - when: signed.status == "Accepted" or is_kept
    use: RenewChargePointCertificate
