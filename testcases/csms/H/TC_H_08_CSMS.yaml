id: TC_H_08_CSMS
name: Reserve an unspecified EVSE - Accepted
purpose: A CSMS reserves whichever EVSE is free.
source: {edition: 2025-12-03, page: 740}
use_cases: [H01, H03]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

main:
  - request: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 3600 }}"
      idToken: "{{ values.valid_idtoken }}"
  - step: 1-2
    expect: ReserveNow
    check:
      evseId: absent
      connectorType: absent
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
    reply: {status: Accepted}
  - step: 3-4
    when: len(evse_ids) == 1
    report_status: {of: evse, is: Reserved}
