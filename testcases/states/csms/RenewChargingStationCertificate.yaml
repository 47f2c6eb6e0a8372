state: RenewChargingStationCertificate
purpose: The CSMS has signed a new client certificate, which the played station presents from here on.
source: {edition: 2025-12-03, page: 914}

main:
  - let: {csr: "{{ new_csr(played().serial_number, values.operator_name) }}"}
  - request: TriggerMessage
    with: {requestedMessage: SignChargingStationCertificate}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: SignChargingStationCertificate}
    reply: {status: Accepted}
  - step: 3-4
    send: SignCertificate
    with: {csr: "{{ csr }}", certificateType: ChargingStationCertificate}
    check:
      status: Accepted
  - step: 5-6
    expect: CertificateSigned
    check:
      certificateChain:
        - {holds: "answers_csr(value, csr)", says: a certificate for the key of the request}
        - {holds: leads_to_csms_root(value), says: a chain that the CSMS root has signed}
      certificateType: ChargingStationCertificate
    reply: {status: Accepted}
