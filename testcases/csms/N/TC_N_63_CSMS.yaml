id: TC_N_63_CSMS
name: Clear Customer Information - Clear and report - customerCertificate
purpose: A CSMS has the data of a customer reported and cleared, by a contract certificate.
source: {edition: 2025-12-03, page: 867}
use_cases: [N10]
requirements: [N10.FR.08]
certification:
  profile: iso-15118
  when: feature("ISO-4")

main:
  - request: CustomerInformation
    with: {requestId: "{{ new_id() }}", report: true, clear: true, customerCertificate: "{{ hash_data('contract') }}"}
  - step: 1-2
    expect: CustomerInformation
    check:
      report: true
      clear: true
      customerCertificate: {holds: "identifies(value, 'contract')", says: the hash data of the test PKI's contract}
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    send: NotifyCustomerInformation
    with: {requestId: "{{ asked.requestId }}", data: "Contract certificate: one session"}
