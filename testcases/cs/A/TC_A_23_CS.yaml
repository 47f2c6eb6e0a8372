id: TC_A_23_CS
name: Update Charging Station Certificate by request of CSMS - CertificateSignedRequest Timeout
purpose: A station repeats a signing request that gets no certificate, after a wait that doubles.
source: {edition: 2025-12-03, page: 19}
use_cases: [A02, F06]
requirements: [A02.FR.17, A02.FR.18]
certification:
  profile: advanced-security
  when: feature("AS-3")
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the station is on security profile 3
    - that: allows_irreversible() or not keeps_own_certificate()
      says: the run has --allow-irreversible, as the certificate from trusted_roots is replaced for good

configure:
  SecurityCtrlr.CertSigningWaitMinimum: "{{ values.cert_signing_wait_minimum }}"
  SecurityCtrlr.CertSigningRepeatTimes: 1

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
    save: first
  - step: 6-7
    expect: SignCertificate
    within: "{{ values.cert_signing_wait_minimum + values.long_operation_timeout }}"
    timing: {since: 3, min: "{{ values.cert_signing_wait_minimum }}", proved_by: repeats-csr-at-once}
    check:
      csr: {holds: has_strong_key(read_csr(value)), says: "a PEM request for a key of 2048 bits (RSA, DSA) or 224 (EC)"}
    reply: {status: Accepted}
    save: second
  # Part 6 validates only that it is not early.
  - step: 6
    assert: arrived(second) - arrived(first) <= values.cert_signing_wait_minimum + timeouts.tolerance
    says: the request is repeated when CertSigningWaitMinimum has passed (A02.FR.17)
    warn: true
    proved_by: repeats-csr-late
  - step: 9-10
    expect: SignCertificate
    within: "{{ 2 * values.cert_signing_wait_minimum + values.long_operation_timeout }}"
    timing: {since: 6, min: "{{ 2 * values.cert_signing_wait_minimum }}", proved_by: repeats-csr-at-once}
    check:
      csr: {holds: has_strong_key(read_csr(value)), says: "a PEM request for a key of 2048 bits (RSA, DSA) or 224 (EC)"}
    reply: {status: Accepted}
    save: third
  # The schema allows only Accepted and Rejected. A station reconnects for a certificate that it accepts.
  - step: 11-12
    send: CertificateSigned
    with: {certificateChain: "{{ sign_csr(first.csr) }}", certificateType: ChargingStationCertificate}
    save: to_first
  - use: RestartAwaited
  - step: 13-14
    send: CertificateSigned
    with: {certificateChain: "{{ sign_csr(second.csr) }}", certificateType: ChargingStationCertificate}
    save: to_second
  - use: RestartAwaited
  - step: 15-16
    send: CertificateSigned
    with: {certificateChain: "{{ sign_csr(third.csr) }}", certificateType: ChargingStationCertificate}
    save: to_third
  - use: RestartAwaited

post:
  - verify: "[to_first, to_second, to_third]"
    some: {status: Accepted}
