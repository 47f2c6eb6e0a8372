state: RenewChargePointCertificate
purpose: The charge point has a new client certificate, which is `issued`.
source: {edition: "2024-04", page: 97}

main:
  - step: 1-4
    use: CertificateRequested
    save: asked
  - let: {issued: "{{ sign_csr(asked.request.csr) }}"}
  - step: 5-6
    send: CertificateSigned
    with: {certificateChain: "{{ issued }}"}
    check:
      status: Accepted
