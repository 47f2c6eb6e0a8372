state: RenewChargingStationCertificate
purpose: The station has made a new key, has had it certified, and uses the certificate.
source: {edition: 2025-12-03, page: 582}
params:
  root: null  # that signs; by default the one in use

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: SignChargingStationCertificate}
    check:
      status: Accepted
  - step: 3-4
    expect: SignCertificate
    after_answer: true
    check:
      csr: {holds: has_strong_key(read_csr(value)), says: "a PEM request for a key of 2048 bits (RSA, DSA) or 224 (EC)"}
    reply: {status: Accepted}
    save: request
  - let: {issued: "{{ sign_csr(request.csr, root) }}"}
  - step: 5-6
    send: CertificateSigned
    with: {certificateChain: "{{ issued }}", certificateType: ChargingStationCertificate}
    check:
      status: Accepted
  - use: RestartAwaited
    save: restart
  # Below security profile 3, no connection shows the certificate.
  - when: link.security_profile == 3
    steps:
      - when: not restart.left
        steps:
          - link: drop
          - use: RestartAwaited
            save: forced
      - let: {reconnection: "{{ restart.back or forced.back }}"}
      - step: 7
        verify: reconnection
        check:
          certificate: {is: "{{ issued }}", says: the new certificate, proved_by: keeps-old-certificate}
