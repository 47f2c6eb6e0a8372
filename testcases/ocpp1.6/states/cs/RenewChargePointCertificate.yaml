state: RenewChargePointCertificate
purpose: The charge point has a new client certificate.
source: {edition: "2024-04", page: 97}
configure:
  CpoName: "{{ values.vendor_name }}"
main:
  - step: 1-2
    send: ExtendedTriggerMessage
    with: {requestedMessage: SignChargePointCertificate}
    check:
      status: Accepted
  - step: 3-4
    expect: SignCertificate
    reply: {status: Accepted}
    save: request
  - step: 5-6
    send: CertificateSigned
    with: {certificateChain: "{{ sign_csr(request.csr) }}"}
    check:
      status: Accepted
