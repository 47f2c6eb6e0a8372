state: CertificateRequested
purpose: The central system has triggered a signing request, which is `csr`, and has accepted it.

main:
  - let: {csr: "{{ new_csr(played().serial_number, values.operator_name) }}"}
  - request: ExtendedTriggerMessage
    with: {requestedMessage: SignChargePointCertificate}
  - step: 1-2
    expect: ExtendedTriggerMessage
    where: {requestedMessage: SignChargePointCertificate}
    reply: {status: Accepted}
    check:
      connectorId: absent
  - step: 3-4
    send: SignCertificate
    with: {csr: "{{ csr }}"}
    check:
      status: Accepted
