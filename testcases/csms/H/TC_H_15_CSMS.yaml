id: TC_H_15_CSMS
name: Reserve a connector with a specific type - Success
purpose: A CSMS reserves a connector of one type.
source: {edition: 2025-12-03, page: 743}
use_cases: [H01, H03]
certification:
  profile: core
  when: feature("R-0") and feature("R-1")

main:
  - request: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 3600 }}"
      idToken: "{{ values.valid_idtoken }}"
      connectorType: "{{ values.played_connector_type }}"
  - step: 1-2
    expect: ReserveNow
    check:
      evseId: absent
      connectorType: "{{ values.played_connector_type }}"
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
    reply: {status: Accepted}
  - step: 3-4
    report_status: {is: Reserved}
