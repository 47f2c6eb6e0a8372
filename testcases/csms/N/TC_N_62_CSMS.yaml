id: TC_N_62_CSMS
name: Clear Customer Information - Clear and report - customerIdentifier
purpose: A CSMS has the data of a customer reported and cleared, by a customer identifier alone.
source: {edition: 2025-12-03, page: 866}
use_cases: [N10]
requirements: [N10.FR.08]
certification:
  profile: core
  when: feature("C-14")

main:
  - request: CustomerInformation
    with:
      requestId: "{{ new_id() }}"
      report: true
      clear: true
      customerIdentifier: OpenChargeAlliance
  - step: 1-2
    expect: CustomerInformation
    check:
      report: true
      clear: true
      customerIdentifier: OpenChargeAlliance
      idToken: absent
      customerCertificate: absent
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    send: NotifyCustomerInformation
    with:
      requestId: "{{ asked.requestId }}"
      data: "OpenChargeAlliance: one session"
