id: TC_A_14_CS
name: Update Charging Station Certificate by request of CSMS - Invalid certificate
purpose: A station refuses a certificate that none of its roots has signed, and reports it.
source: {edition: 2025-12-03, page: 17}
use_cases: [A02]
requirements: [A02.FR.07, A03.FR.07]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the station is on security profile 3
    - that: allows_irreversible() or not keeps_own_certificate()
      says: the run has --allow-irreversible, as the certificate from trusted_roots may be replaced for good

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: SignChargingStationCertificate}
    check:
      status: Accepted
  - step: 3-4
    expect: SignCertificate
    check:
      csr: {holds: has_strong_key(read_csr(value)), says: "a PEM request for a key of 2048 bits (RSA, DSA) or 224 (EC)"}
    reply: {status: Accepted}
    save: request
  - let: {invalid: "{{ sign_csr(request.csr, flaw='unknown') }}", is_kept: false}
  - step: 5-6
    send: CertificateSigned
    with:
      certificateChain: "{{ invalid }}"
      certificateType: ChargingStationCertificate
    check:
      status: Rejected
    save: signed
  - step: 7-8
    expect: SecurityEventNotification
    where: {type: InvalidChargingStationCertificate}
  - when: signed.status == "Rejected"
    steps:
      - absent: SignCertificate
        requirement: A02.FR.20
        during: "{{ values.follow_up_wait }}"
      - use: Reconnected
        requirement: A02.FR.07
        save: after
      - let: {is_kept: "{{ same_certificate(after.back.certificate, invalid) }}"}
      - assert: not is_kept
        requirement: A02.FR.07
        says: the station has discarded the certificate that it rejected
        proved_by: uses-rejected-certificate
  # A station that has failed is not left with the invalid certificate.
  - when: signed.status == "Accepted" or is_kept
    use: RenewChargingStationCertificate
