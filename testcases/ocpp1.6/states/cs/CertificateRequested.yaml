state: CertificateRequested
purpose: The charge point has sent a signing request when asked. It is `request`; the rule `signing-request` judges it.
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
    within: "{{ values.long_operation_timeout }}"  # a key takes long on a small processor
    reply: {status: Accepted}
    save: request
