id: TC_A_12_CSMS
name: Update Charging Station Certificate by request of CSMS - Success - V2G Certificate
purpose: A CSMS has a station's V2G certificate signed.
source: {edition: 2025-12-03, page: 624}
use_cases: [A02, F06]
requirements: [A02.FR.11, F06.FR.01]
certification: {profile: iso-15118}

main:
  - let: {csr: "{{ new_v2g_csr(played().serial_number, values.operator_name) }}"}
  - request: TriggerMessage
    with: {requestedMessage: SignV2GCertificate}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: SignV2GCertificate}
    reply: {status: Accepted}
  - step: 3-4
    send: SignCertificate
    with: {csr: "{{ csr }}", certificateType: V2GCertificate}
    check:
      status: Accepted
  # The key's length is that of the request, so Part 6's note on it needs no check.
  - step: 5-6
    expect: CertificateSigned
    check:
      certificateChain:
        - {holds: "answers_csr(value, csr)", says: a certificate for the key of the request}
        - {holds: leads_to_v2g_root(value), says: a chain that the V2G root has signed}
      certificateType: {is: V2GCertificate, warn: true, requirement: A02.FR.14}
    reply: {status: Accepted}
