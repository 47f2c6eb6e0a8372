id: TC_H_14_CSMS
name: Reserve an unspecified EVSE - Amount of EVSEs available equals the amount of reservations
purpose: A CSMS makes as many reservations for any EVSE as the station has EVSEs.
source: {edition: 2025-12-03, page: 741}
use_cases: [H01]
certification:
  profile: core
  when: feature("R-0") and feature("R-2")

main:
  - for_each: evse_ids
    steps:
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
    report_status: {of: all_connectors, is: Reserved}
