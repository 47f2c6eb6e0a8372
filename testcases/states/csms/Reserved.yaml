state: Reserved
purpose: The CSMS has reserved the EVSE for the valid token. `reservation` is its request.
source: {edition: 2025-12-03, page: 902}
params:
  lasts: 3600  # seconds
  group: null

main:
  - request: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + lasts }}"
      idToken: "{{ values.valid_idtoken }}"
      groupIdToken: "{{ group }}"
      evseId: "{{ connector.evse_id }}"
  - step: 1-2
    expect: ReserveNow
    check:
      evseId: "{{ connector.evse_id }}"
      connectorType: absent
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
      expiryDateTime: {min: "{{ now() }}", when: lasts > timeouts.operator, says: a time in the future, warn: true}
      groupIdToken: {present: true, when: group != null}
    reply: {status: Accepted}
    save: reservation
  - step: 3-4
    report_status: {of: evse, is: Reserved}
