id: TC_N_29_CSMS
name: Get Customer Information - Not Accepted
purpose: A CSMS copes with a station that rejects a request for customer data.
source: {edition: 2025-12-03, page: 862}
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
    reply: {status: Rejected}
