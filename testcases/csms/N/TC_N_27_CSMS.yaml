id: TC_N_27_CSMS
name: Get Customer Information - Accepted + data
purpose: A CSMS asks what a station holds on a customer, and takes the data.
source: {edition: 2025-12-03, page: 860}
use_cases: [N09]
requirements: [N09.FR.01, N09.FR.04]
certification: {profile: core}

main:
  - request: CustomerInformation
    with:
      requestId: "{{ new_id() }}"
      report: true
      clear: false
      idToken: "{{ values.valid_idtoken }}"
  - step: 1-2
    expect: CustomerInformation
    check:
      report: true
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    send: NotifyCustomerInformation
    with:
      requestId: "{{ asked.requestId }}"
      data: "Authorization cache: {{ values.valid_idtoken.idToken }} is Accepted"
