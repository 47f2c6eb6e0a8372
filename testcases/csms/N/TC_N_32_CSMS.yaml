id: TC_N_32_CSMS
name: Clear Customer Information - Clear and no report
purpose: A CSMS has the data of a customer cleared without a report.
source: {edition: 2025-12-03, page: 865}
use_cases: [N10]
requirements: [N10.FR.08]
certification: {profile: core}

main:
  - request: CustomerInformation
    with:
      requestId: "{{ new_id() }}"
      report: false
      clear: true
      idToken: "{{ values.valid_idtoken }}"
  - step: 1-2
    expect: CustomerInformation
    check:
      report: false
      clear: true
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    send: NotifyCustomerInformation
    with:
      requestId: "{{ asked.requestId }}"
      data: The data has been cleared.
