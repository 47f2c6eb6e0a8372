state: RenewChargePointCertificate
purpose: The central system has signed a client certificate, which the played charge point presents from here on.
source: {edition: "2026-02", page: 175}

main:
  - step: 1-4
    use: CertificateRequested
    save: asked
  - let: {csr: "{{ asked.csr }}"}
  - step: 5-6
    expect: CertificateSigned
    within: "{{ values.long_operation_timeout }}"
    reply: {status: "{{ 'Accepted' if answers_csr(message.certificateChain, csr) else 'Rejected' }}"}
    check:
      certificateChain: {holds: "answers_csr(value, csr)", says: a PEM certificate for the key of the request}
    save: signed
